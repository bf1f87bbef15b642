/** Which parts of a script hold a task's lists or tags, or one of their names. */
import { contentsOf, loopOver, trailOf } from '../../../code/origins.ts';
import type { Node } from '../../../lua/tree.ts';
import type { Evidence } from '../../rule.ts';
import type { SetName } from '../../set-names.ts';

export const setMeant = ({ flow }: Evidence, node: Node | undefined): SetName | undefined =>
  /^f\.(lists|tags)$/.exec(flow.meaningOf(node) ?? '')?.[1] as SetName | undefined;

/** The sets that a node may hold, and whether it ever holds another table. */
export function setsIn(evidence: Evidence, node: Node): { sets: SetName[]; isMixed: boolean } {
  const { origins } = trailOf(evidence, node);
  // In `f.lists or f.contexts or {}` the others are never reached.
  const isOther = (origin: Node): boolean =>
    !setMeant(evidence, origin) &&
    origin.type !== 'NilLiteral' &&
    origin.parent?.type !== 'LogicalExpression';
  return {
    sets: origins.flatMap((origin) => setMeant(evidence, origin) ?? []),
    isMixed: origins.some(isOther),
  };
}

/** The sets whose names a node holds. Empty if it may hold anything else but a default. */
export function namesIn(evidence: Evidence, node: Node, isJoined = false): SetName[] {
  const sets = trailOf(evidence, node)
    .origins.filter(({ type }) => !type.endsWith('Literal'))
    .map((origin) => {
      const loop = loopOver(evidence, origin);
      const call = evidence.flow.callBehind(origin);
      // Joined names have no signs either, unless the separator brings them.
      if (call?.name === 'table.concat' && !/[@+]/.test(evidence.code.text(origin)) && !isJoined)
        return contentsOf(evidence, call.args[0] ?? origin).flatMap((name) =>
          namesIn(evidence, name, true),
        );
      const table = loop?.isKey ? loop.table : call?.name === 'next' ? call.args[0] : undefined;
      return table ? setsIn(evidence, table).sets : [];
    });
  return sets.every((found) => found.length > 0) ? sets.flat() : [];
}
