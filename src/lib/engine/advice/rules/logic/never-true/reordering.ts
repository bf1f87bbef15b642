/** Fixes for tests that are joined or ordered wrongly. */
import { isComparison, operandsOf, type Node, type Span } from '../../../../lua/tree.ts';
import type { Fix } from '../../../../problem.ts';
import { fixOf, insertedBefore, lineBreakAt, removed, withOperator } from '../../../edits.ts';
import { comparisonsIn, type Sided } from '../../../find-comparisons.ts';
import type { Evidence } from '../../../rule.ts';

/** `p ~= "A" or p ~= "B"` and `n >= 10 or n <= 60` mean `and`. */
export function joinedWithAnd({ code }: Evidence, chain: Node): Fix | undefined {
  const tests = operandsOf(chain);
  const isOfOneValue = tests.every(
    (test) =>
      isComparison(test) &&
      test.operator !== '==' &&
      code.text(test).includes(code.text(tests[0].children[0])),
  );
  const joins = tests
    .slice(1)
    .map(
      ({ parent }) =>
        parent?.type === 'LogicalExpression' &&
        parent.operator === 'or' &&
        withOperator(code, parent, 'and'),
    );
  return isOfOneValue ? fixOf('Join the conditions with `and`', ...joins) : undefined;
}

/** Moves a branch above the first one whose limit is wider than its own. */
export function narrowerFirst(evidence: Evidence, test: Node): Fix | undefined {
  const { code, flow, trial } = evidence;
  const limitOf = ({ other, operator }: Sided): number =>
    Number(trial.profile.constantOf(other)) * (operator.startsWith('<') ? 1 : -1);
  const limits = comparisonsIn(evidence).filter(
    ({ side, isEquality }) => !isEquality && flow.dependsOnTask(side),
  );
  const own = limits.find(({ node }) => node === test);
  const [clause, statement] = [test.parent as Node, test.parent?.parent as Node];
  const [wider] = limits
    .filter(
      ({ node, side, operator }) =>
        own &&
        node.from < test.from &&
        node.parent?.parent?.parent === statement.parent &&
        code.text(side) === code.text(own.side) &&
        operator[0] === own.operator[0],
    )
    .filter((other) => own && limitOf(other) > limitOf(own))
    .map(({ node }) => node)
    .sort((a, b) => a.from - b.from);
  const label = 'Put the condition that matches fewer tasks first';
  if (!wider) return undefined;
  if (wider.parent?.parent !== statement)
    return fixOf(
      label,
      statement.children.length === 1 &&
        insertedBefore(code, wider.parent?.parent as Node, code.text(statement)),
      removed(code, statement),
    );
  const branch: Span = { ...test, to: clause.to };
  return fixOf(
    label,
    code.edit(
      { ...wider, to: wider.from },
      `${code.text(branch)}${lineBreakAt(code, clause)}elseif `,
    ),
    removed(code, clause),
  );
}
