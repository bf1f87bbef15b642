import { isEquality, type Node } from '../../lua/tree.ts';
import type { Evidence, Finding, Rule } from '../rule.ts';
import { SETS } from '../set-names.ts';
import { brief } from '../vocabulary.ts';

const isValue = ({ type }: { type: string }): boolean =>
  type === 'StringLiteral' || type === 'NumericLiteral';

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

export const alwaysTrue: Rule = {
  id: 'always-true',
  title: 'A condition that is the same for every task',
  summary: 'Such as `f.priority == "A" or "B"`, `not f.priority == "A"` or `if f.lists then`.',
  lesson: 'learn/sets/#and-or-not',
  *check(evidence) {
    const { code } = evidence;
    const text = (node: unknown): string => code.text(node as Node);

    for (const { operator, left, right } of code.all('LogicalExpression')) {
      if (
        operator !== 'or' ||
        left.type !== 'BinaryExpression' ||
        left.operator !== '==' ||
        !isValue(right) ||
        left.right.type !== right.type
      )
        continue;
      yield {
        cause: `After \`or\`, \`${brief(text(right))}\` stands alone, and any text or number counts as true.`,
        effect: 'On the phone this condition holds for every task.',
        remedy: 'Write the comparison out on both sides of `or`.',
        places: [code.place(right as Node)],
        fix: code.replace(right as Node, `${text(left.left)} == ${text(right)}`),
      };
    }

    for (const node of code.all('BinaryExpression')) {
      const { left, right, operator } = node;
      if (
        !isEquality(node) ||
        left.type !== 'UnaryExpression' ||
        left.operator !== 'not' ||
        !isValue(right)
      )
        continue;
      const meant = `${text(left.argument)} ${operator === '==' ? '~=' : '=='} ${text(right)}`;
      yield {
        cause:
          '`not` applies before the comparison, so this compares `true` or `false` with a value.',
        effect: 'On the phone the answer is the same for every task.',
        remedy: `Write \`${brief(meant)}\`.`,
        places: [code.place(node)],
        fix: left.argument.type === 'LogicalExpression' ? undefined : code.replace(node, meant),
      };
    }
    yield* setsAsConditions(evidence);
  },
};
