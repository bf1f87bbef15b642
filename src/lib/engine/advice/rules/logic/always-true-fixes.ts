/** Writes a whole test for each value that stands alone beside `and` or `or`. */
import { baseOf, isEquality, operandsOf, type Node, type NodeOf } from '../../../lua/tree.ts';
import { keyAccess } from '../../../lua/literals.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, isInBrackets, replaced } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';

const IN_FULL = 'Write the whole condition for each value';

/** `test` again, with `value` in place of its own. */
export function repeated({ code, flow }: Evidence, test: Node, value: Node): string | undefined {
  const own =
    test.type === 'BinaryExpression' ? (test.right as Node) : flow.callBehind(test)?.args[1];
  if (own?.type === value.type && (isEquality(test) || own.parent === test))
    return (
      code.text({ ...test, to: own.from }) + code.text(value) + code.text({ ...test, from: own.to })
    );
  const set = baseOf(test);
  const name = code.string(value);
  return set && name !== undefined && /^f\.(?:lists|tags)$/.test(flow.meaningOf(set) ?? '')
    ? keyAccess(code.text(set), name)
    : undefined;
}

export function writtenOut(
  evidence: Evidence,
  test: Node,
  values: Node[],
  hasAnd: boolean,
): Fix | undefined {
  const { code } = evidence;
  const span = { ...test, to: values[values.length - 1].to };
  const tests = values.map((value) => repeated(evidence, test, value));
  const gaps = values.map((value, index) =>
    code.text({ ...value, from: (values[index - 1] ?? test).to, to: value.from }).trim(),
  );
  if (tests.includes(undefined) || gaps.some((gap) => gap !== gaps[0] || !/^(?:and|or)$/.test(gap)))
    return undefined;
  // "Not A or B" means neither.
  const join = test.type === 'BinaryExpression' && test.operator === '~=' ? 'and' : gaps[0];
  const text = [code.text(test), ...tests].join(` ${join} `);
  return fixOf(IN_FULL, code.edit(span, hasAnd && join === 'or' ? `(${text})` : text));
}

/** The comparison, lookup or search around `("A" or "B")`, once for each value. */
export function oncePerValue(
  { code, flow }: Evidence,
  values: NodeOf<'LogicalExpression'>,
): Fix | undefined {
  const test = values.parent as Node;
  const [before, after] = [
    code.text({ ...test, to: values.from }),
    code.text({ ...test, from: values.to }),
  ];
  const hasBrackets = isEquality(test) && isInBrackets(code, values);
  const tests = operandsOf(values).map((value) =>
    hasBrackets
      ? before.replace(/\(\s*$/, '') + code.text(value) + after.replace(/^\s*\)/, '')
      : before + code.text(value) + after,
  );
  const join = test.type === 'BinaryExpression' && test.operator === '~=' ? 'and' : values.operator;
  const isTest =
    isEquality(test) ||
    test.type === 'IndexExpression' ||
    (!!baseOf(test) && flow.isCondition(test));
  return fixOf(IN_FULL, isTest && replaced(code, test, tests.join(` ${join} `), join));
}
