import {
  ancestors,
  baseOf,
  isEquality,
  operandsOf,
  type Node,
  type NodeOf,
} from '../../../lua/tree.ts';
import { keyAccess } from '../../../lua/literals.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, isInBrackets, replaced, wrapped } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { SETS } from '../../set-names.ts';

const isValue = ({ type }: { type: string }): boolean =>
  type === 'StringLiteral' || type === 'NumericLiteral';
const IN_FULL = 'Write the whole test for each value';
const SAME = 'On the phone the result is the same for every task.';

/** `f.lists and f.lists.home` is a needless guard; `f.lists` alone is meant as "has a list". */
function* setsAsConditions({ seen, code, flow, callbacks }: Evidence): Generator<Finding> {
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
    const node = code.lookup(site, String(key));
    const chain = node && [...ancestors(node)].findLast(({ type }) => type === 'LogicalExpression');
    // In `f.tags or {}` and `not f or not f.tags` the script only makes sure that there is a table.
    const isGuard = (term: Node): boolean =>
      term.type === 'TableConstructorExpression' ||
      /^[tfe]$/.test(
        flow.meaningOf(term.type === 'UnaryExpression' ? term.children[0] : term) ?? '',
      );
    if (!node || (chain && operandsOf(chain).some(isGuard))) continue;
    yield {
      cause: `${code.quote(node)} is used as a condition, but a table counts as true even when it is empty.`,
      effect: SAME,
      remedy: `\`next(${code.text(node)})\` is \`nil\` when there are no names.`,
      places: [code.place(node)],
      lesson: 'learn/sets/#no-list-at-all',
      fix: fixOf('Test whether there are any names', wrapped(code, node, 'next')),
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
  return fixOf(IN_FULL, code.edit(span, hasAnd && join === 'or' ? `(${text})` : text));
}

/** The comparison, lookup or search around `("A" or "B")`, once for each value. */
function oncePerValue(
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

/** `x == "A" or "B"`, and `("A" or "B")`. */
function* loneValues(evidence: Evidence, root: NodeOf<'LogicalExpression'>): Generator<Finding> {
  const { code, flow } = evidence;
  const operands = operandsOf(root);
  const covers = code.place(root);
  if (operands.every(isValue)) {
    yield {
      cause: `${code.quote(root)} does not mean “${root.operator === 'or' ? 'either' : 'both'}”. It gives only ${code.quote(root.operator === 'or' ? operands[0] : operands[operands.length - 1])}.`,
      effect: 'On the phone the other value is never used.',
      remedy: `Write the whole test on both sides of \`${root.operator}\`.`,
      fix: oncePerValue(evidence, root),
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
      cause: `${code.quote(values[0])} is alone after \`${/or/.test(joint) ? 'or' : 'and'}\`, with no comparison. Any text or number counts as true.`,
      effect: `On the phone nothing is compared with it.`,
      remedy: `${IN_FULL}.`,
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
    cause: `\`and ${code.text(left.right as Node)} or …\` always gives the part after \`or\`, because the middle part counts as false.`,
    effect: SAME,
    remedy: 'Use `if`, or reverse the test with `not`.',
    places: [code.place(node)],
    fix:
      code.text(right as Node) === 'true'
        ? fixOf(
            'Reverse the test with `not`',
            code.edit(node, `not ${isSimple ? test : `(${test})`}`),
          )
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
    cause:
      'Lua does the `not` before the comparison. So this compares `true` or `false` with a value.',
    effect: SAME,
    remedy: `Use \`${operator === '==' ? '~=' : '=='}\`, and no \`not\`.`,
    places: [code.place(node)],
    covers: code.place(node),
    fix:
      left.argument.type === 'LogicalExpression' || code.text(node).startsWith('(')
        ? undefined
        : fixOf('Apply `not` to the whole comparison', code.edit(node, meant)),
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
