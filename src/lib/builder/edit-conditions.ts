/** Changes to a tree of conditions, as the builder's tokens make them. */
import { isGroup, type Condition, type Group } from './condition.ts';

/** The place of a condition: its index in each group, from the outermost in. */
export type Path = number[];

export const conditionAt = (root: Group, path: Path): Condition | undefined =>
  path.reduce<Condition | undefined>(
    (outer, index) => (outer && isGroup(outer) ? outer.of[index] : undefined),
    root,
  );

/** The outermost group is always "all of", so that a new condition narrows the list. */
export const asRoot = (group: Group): Group =>
  group.kind === 'all' ? group : { kind: 'all', of: [group] };

/**
 * The parts that stand for a condition in a group of the kind `outer`, without groups that say nothing.
 * Unlike `tidy`, it keeps a condition that is not yet filled in.
 */
function partsOf(condition: Condition, outer: Group['kind']): Condition[] {
  if (!isGroup(condition)) return [condition];
  const { kind } = condition;
  const of = condition.of.flatMap((inner) => partsOf(inner, kind));
  const isNeedless = of.length === 0 || (kind !== 'none' && (kind === outer || of.length === 1));
  return isNeedless ? of.flatMap((inner) => partsOf(inner, outer)) : [{ kind, of }];
}

function replaced(outer: Condition, [index, ...rest]: Path, fresh: Condition[]): Condition[] {
  if (index === undefined || !isGroup(outer)) return fresh;
  const of = outer.of.flatMap((inner, at) => (at === index ? replaced(inner, rest, fresh) : inner));
  return [{ kind: outer.kind, of }];
}

/** With no `fresh` condition, it removes the one at `path`. */
export const replaceAt = (root: Group, path: Path, ...fresh: Condition[]): Group => ({
  kind: 'all',
  of: replaced(root, path, fresh).flatMap((condition) => partsOf(condition, 'all')),
});
