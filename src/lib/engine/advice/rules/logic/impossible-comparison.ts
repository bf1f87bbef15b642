import type { Code } from '../../../code/code.ts';
import { trailOf } from '../../../code/origins.ts';
import { textOf, type Snapshot } from '../../../lua/snapshot.ts';
import { isEquality, operandsOf, type Node } from '../../../lua/tree.ts';
import { comparisonsIn, sameAnswer, type Sided } from '../../find-comparisons.ts';
import { ABSENT } from '../../judge-comparison.ts';
import type { Comparison } from '../../observer.ts';
import type { Evidence, Rule } from '../../rule.ts';
import { tellComparison } from './comparison-fixes.ts';

/** Whether the value is also written outside a comparison, as in `f.priority or "-"`. */
function couldBeADefault(code: Code, other: Snapshot): boolean {
  return code.nodes.some(
    (node) =>
      node.type.endsWith('Literal') &&
      !isEquality(node.parent) &&
      (code.string(node) ?? code.text(node)) === textOf(other),
  );
}

/** The comparison at a site, seen from the side that comes from the task. */
function fromTheField(evidence: Evidence, { site, field }: Comparison): Sided | undefined {
  const { code, flow } = evidence;
  const node = code.comparison(site);
  const sides = comparisonsIn(evidence).filter((sided) => sided.node === node);
  const isField = (origin: Node): boolean =>
    flow.meaningOf(origin) === field.expression || flow.callBehind(origin)?.name === field.key;
  return (
    sides.find(({ side }) => trailOf(evidence, side).origins.some(isField)) ??
    sides.find(({ side }) => flow.dependsOnTask(side)) ??
    sides[0]
  );
}

/** `x == nil or x == ""` and `x == "A" or x == "a"` have a test too many, and still work. */
function isSpareTerm(
  { code }: Evidence,
  { field, other: value }: Comparison,
  { node, side, other, operator }: Sided,
): boolean {
  let chain: Node = node;
  while (
    chain.parent?.type === 'LogicalExpression' &&
    chain.parent.operator === (operator === '==' ? 'or' : 'and')
  )
    chain = chain.parent;
  const loosely = (text: string): string => text.toLowerCase().replace(/["'\s]/g, '');
  // A loop may try both the key and the value of a set.
  const isValueOfSet = !field.site && field.subject !== 'result';
  return operandsOf(chain).some((term) => {
    const sibling = code.text(term);
    if (sibling === code.text(node)) return false;
    // In `day == 0 or day == 6` the 0 is a day like the other.
    const isNumberTest = value.type === 'number' && /[=~]=\s*\d+$/.test(sibling);
    const isOtherForm =
      (ABSENT.test(textOf(value)) && value.type !== 'nil' && !isNumberTest) ||
      field.key === 'completed';
    return (
      loosely(sibling) === loosely(code.text(node)) ||
      (isOtherForm && sibling.includes(code.text(side))) ||
      (isValueOfSet && sibling.includes(code.text(other)))
    );
  });
}

/** A test for a missing value that cannot be missing here, or has been dealt with. */
function isGuard(
  { seen, trial }: Evidence,
  { field, other, verdict }: Comparison,
  { side }: Sided,
): boolean {
  if (verdict === 'never-nil') return field.key === 'text' || seen.isUsed(field);
  const types = trial.profile.typesOf(side);
  return (
    /^[fe]$/.test(field.subject) &&
    ABSENT.test(textOf(other)) &&
    /^(?:string|number)$/.test(types.join())
  );
}

export const impossibleComparison: Rule = {
  id: 'impossible-comparison',
  lesson: 'learn/sets/#trap-comparing-with-false',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    for (const comparison of seen.comparisons.values()) {
      const { field, other, verdict, lines } = comparison;
      if (
        !verdict ||
        seen.isWritten(field) ||
        (field.tested && verdict !== 'never-nil' && couldBeADefault(code, other))
      )
        continue;
      const sided = fromTheField(evidence, comparison);
      if (!sided) continue;
      const isHarmless =
        isGuard(evidence, comparison, sided) || isSpareTerm(evidence, comparison, sided);
      // Only `f.lists == nil` may still be meant as "has no list", unless it guards a lookup.
      const { node, side } = sided;
      const guardsLookup = code.text(node.parent!).split(code.text(side)).length > 2;
      if (
        isHarmless &&
        (guardsLookup || !(verdict === 'never-nil' && /^(?:lists|tags)$/.test(String(field.key))))
      )
        continue;
      const { fix, ...told } = tellComparison(evidence, comparison, sided);
      yield {
        ...told,
        ...(isHarmless ? { severity: 'note' } : { fix }),
        effect: sameAnswer(sided),
        places: [code.place(sided.node)],
        lines,
      };
    }
  },
};
