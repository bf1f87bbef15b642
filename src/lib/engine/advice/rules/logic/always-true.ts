import {
  ancestors,
  baseOf,
  isCall,
  isEquality,
  operandsOf,
  type Node,
  type NodeOf,
} from '../../../lua/tree.ts';
import { fixOf, statementOf, wrapped } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { SETS } from '../../set-names.ts';
import { repeated, writtenOut, oncePerValue } from './always-true-fixes.ts';

const isValue = ({ type }: { type: string }): boolean =>
  type === 'StringLiteral' || type === 'NumericLiteral';
const SAME = 'On the phone the result is the same for every task.';

/** Whether the code looks inside the set somewhere, even on a line that no task reaches. */
const isLookedInto = ({ code, flow }: Evidence, set: string): boolean =>
  code.nodes.some(
    (node) => (baseOf(node.parent) === node || isCall(node.parent)) && flow.meaningOf(node) === set,
  );

/** `if not f.tags then return false end` above the real test may be there only out of care. */
function mayBeGuard({ code, flow }: Evidence, node: Node): boolean {
  const statement = statementOf(node);
  const body = statement.parent?.children ?? [];
  return (
    /^if\W+not [\w.]+\W+then\s+return false;?\s+end$/.test(code.text(statement)) &&
    body.some((later) => later.from >= statement.to && flow.dependsOnTask(later))
  );
}

/** `f.lists and f.lists.home` is a needless guard; `f.lists` alone is meant as "has a list". */
function* setsAsConditions(evidence: Evidence): Generator<Finding> {
  const { seen, code, flow, callbacks } = evidence;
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
      seen.isUsed(lookup) ||
      isLookedInto(evidence, `f.${key}`)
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
    const fix = fixOf('Test whether there are any names', wrapped(code, node, 'next'));
    yield {
      cause: `${code.quote(node)} is used as a condition, but a table counts as true even when it is empty.`,
      effect: SAME,
      remedy: `\`next(${code.text(node)})\` is \`nil\` when there are no names.`,
      places: [code.place(node)],
      lesson: 'learn/sets/#no-list-at-all',
      ...(mayBeGuard(evidence, node)
        ? {
            severity: 'note',
            effect: 'On the phone this line hides no task.',
            otherFixes: fix && [fix],
          }
        : { fix }),
    };
  }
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
      remedy: `Write the whole condition on both sides of \`${root.operator}\`.`,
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
      remedy: 'Write the whole condition for each value.',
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
    remedy: 'Use `if`, or reverse the condition with `not`.',
    places: [code.place(node)],
    fix:
      code.text(right as Node) === 'true'
        ? fixOf(
            'Reverse the condition with `not`',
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
