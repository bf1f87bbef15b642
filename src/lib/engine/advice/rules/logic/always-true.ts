import { baseOf, isEquality, operandsOf, type Node, type NodeOf } from '../../../lua/tree.ts';
import { keyAccess } from '../../../lua/literals.ts';
import type { Fix } from '../../../problem.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { SETS } from '../../set-names.ts';

const isValue = ({ type }: { type: string }): boolean =>
  type === 'StringLiteral' || type === 'NumericLiteral';
const SAME = 'On the phone the answer is the same for every task.';

/** `f.lists and f.lists.home` is a needless guard; `f.lists` alone is meant as "has a list". */
function* setsAsConditions({ seen, code, callbacks }: Evidence): Generator<Finding> {
  const returned = new Set(
    callbacks.logs.onFilter?.answers.map((answer) => typeof answer === 'object' && answer.origin),
  );
  const compared = new Set([...seen.comparisons.values()].map(({ field }) => field));
  for (const lookup of seen.lookups) {
    const { subject, key, tested, site } = lookup;
    if (
      subject !== 'f' ||
      !Object.hasOwn(SETS, key) ||
      !(tested || returned.has(lookup)) ||
      compared.has(lookup) ||
      seen.isUsed(lookup)
    )
      continue;
    yield {
      cause: `\`${lookup.expression}\` is used as a condition, and a table counts as true even when it is empty.`,
      effect: 'On the phone the answer is the same for every task.',
      remedy: `\`next(${lookup.expression})\` is \`nil\` when there are none.`,
      places: [code.place(code.lookup(site, String(key)))],
      lesson: 'learn/sets/#no-list-at-all',
    };
  }
}

/** `test` again, with `value` in place of its own. */
function repeated({ code, flow }: Evidence, test: Node, value: Node): string | undefined {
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

function writtenOut(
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
  return code.replace(span, hasAnd && join === 'or' ? `(${text})` : text);
}

/** `x == "A" or "B"`, and `("A" or "B")`. */
function* loneValues(evidence: Evidence, root: NodeOf<'LogicalExpression'>): Generator<Finding> {
  const { code, flow } = evidence;
  const operands = operandsOf(root);
  const covers = code.place(root);
  if (operands.every(isValue)) {
    yield {
      cause: `${code.quote(root)} does not mean “${root.operator === 'or' ? 'either' : 'both'}”. It is worked out first, and gives just ${code.quote(root.operator === 'or' ? operands[0] : operands[operands.length - 1])}.`,
      effect: 'On the phone the other value is never used.',
      remedy: `Write the whole test out on both sides of \`${root.operator}\`.`,
      places: [covers],
      covers,
    };
    return;
  }
  for (const [index, test] of operands.entries()) {
    const after = operands.slice(index + 1);
    const values = after.slice(
      0,
      after.concat(root).findIndex((node) => !isValue(node)),
    );
    if (isValue(test) || values.length === 0 || !flow.dependsOnTask(test)) continue;
    const joint = code.text({ ...test, from: test.to, to: values[0].from });
    const mirrors = isEquality(test) && repeated(evidence, test, values[0]) !== undefined;
    // `done and "x" or "y"` picks a value, which is fine unless only its truth counts.
    if (
      !(flow.isCondition(root) && (/or/.test(joint) || (values.length === 1 && mirrors))) &&
      !(mirrors && /or/.test(joint))
    )
      continue;
    yield {
      cause: `${code.quote(values[0])} stands alone after \`${/or/.test(joint) ? 'or' : 'and'}\`, and any text or number counts as true.`,
      effect: `On the phone nothing is compared with it.`,
      remedy: 'Write the test out in full for each value.',
      places: [code.place(values[0])],
      covers,
      fix: writtenOut(evidence, test, values, /\band\b/.test(code.text(root))),
    };
    return;
  }
}

function* falseInTheMiddle(
  { code }: Evidence,
  node: NodeOf<'LogicalExpression'>,
): Generator<Finding> {
  const { left, right, operator } = node;
  if (
    operator !== 'or' ||
    left.type !== 'LogicalExpression' ||
    left.operator !== 'and' ||
    !/^(?:false|nil)$/.test(code.text(left.right as Node))
  )
    return;
  const test = code.text(left.left as Node);
  const isSimple = !/^(?:Binary|Logical)/.test(left.left.type);
  yield {
    cause: `\`and ${code.text(left.right as Node)} or …\` always ends in the part after \`or\`, because the middle part counts as false.`,
    effect: SAME,
    remedy: 'Use `if`, or turn the test round with `not`.',
    places: [code.place(node)],
    fix:
      code.text(right as Node) === 'true'
        ? code.replace(node, `not ${isSimple ? test : `(${test})`}`)
        : undefined,
  };
}

function* earlyNot({ code }: Evidence, node: NodeOf<'BinaryExpression'>): Generator<Finding> {
  const { left, right, operator } = node;
  const isPlain = !/^(?:Unary|Boolean|Binary|Logical)/.test(right.type);
  if (
    !isEquality(node) ||
    left.type !== 'UnaryExpression' ||
    left.operator !== 'not' ||
    !(
      isValue(right) ||
      right.type === 'NilLiteral' ||
      (isPlain && right.type === 'CallExpression' && /^os\./.test(code.text(right as Node)))
    )
  )
    return;
  const meant = `${code.text(left.argument as Node)} ${operator === '==' ? '~=' : '=='} ${code.text(right as Node)}`;
  yield {
    cause: '`not` applies before the comparison, so this compares `true` or `false` with a value.',
    effect: SAME,
    remedy: `Use \`${operator === '==' ? '~=' : '=='}\`, and no \`not\`.`,
    places: [code.place(node)],
    covers: code.place(node),
    fix:
      left.argument.type === 'LogicalExpression' || code.text(node).startsWith('(')
        ? undefined
        : code.replace(node, meant),
  };
}

export const alwaysTrue: Rule = {
  id: 'always-true',
  lesson: 'learn/sets/#and-or-not',
  *check(evidence) {
    const { code } = evidence;
    for (const node of code.all('LogicalExpression')) {
      if (node.parent?.type !== 'LogicalExpression') yield* loneValues(evidence, node);
      yield* falseInTheMiddle(evidence, node);
    }
    for (const node of code.all('BinaryExpression')) yield* earlyNot(evidence, node);
    yield* setsAsConditions(evidence);
  },
};
