/** An `onSort` that compares two tasks, as the sort functions of other programs do. */
import type { LuaFunction } from '../code/flow.ts';
import { valueGivenTo } from '../code/variables.ts';
import { isWithin, type Node } from '../lua/tree.ts';
import type { Evidence } from './rule.ts';

/** 1 if a value comes from the first half of the parameters, 2 from the second, 3 from both. */
export function sideOf({ flow }: Evidence, owner: LuaFunction, value: Node): number {
  const { parameters } = owner;
  const sources = new Set([value]);
  let sides = 0;
  for (const node of sources) {
    const { declaration, writes = [] } = flow.variables.of(node) ?? {};
    const position = parameters.findIndex((name) => name === declaration);
    if (position >= 0) sides |= position < parameters.length / 2 ? 1 : 2;
    for (const next of [...node.children, ...writes.map(valueGivenTo)])
      if (next && isWithin(next, owner)) sources.add(next);
  }
  return sides;
}

/** The uses of `<`, `>` and a returned `-` that have one task on each side. */
export const orderings = (evidence: Evidence, owner: LuaFunction): Node[] =>
  evidence.code
    .all('BinaryExpression')
    .filter(
      (node) =>
        isWithin(node, owner) &&
        (/[<>]/.test(node.operator) ||
          (node.operator === '-' && node.parent?.type === 'ReturnStatement')) &&
        node.children
          .map((side) => sideOf(evidence, owner, side))
          .sort()
          .join() === '1,2',
    )
    .sort((a, b) => a.from - b.from);

export function isComparator(evidence: Evidence, owner: LuaFunction): boolean {
  const names = (owner.parameters as Node[]).map((name) => evidence.code.text(name));
  const second = names[names.length / 2];
  return (
    !!second &&
    (/^(?:\w*2|b|\w*[a-z_]B|\w+_b|other|second|right)$/.test(second) ||
      (!/^(?:f|fields)$/.test(second) &&
        evidence.seen.misses('string').length > 0 &&
        orderings(evidence, owner).length > 0))
  );
}
