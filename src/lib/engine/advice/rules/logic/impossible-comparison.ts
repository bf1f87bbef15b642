import type { BinaryExpression } from 'luaparse';
import { shorten } from '../../../shorten.ts';
import type { Code } from '../../../code/code.ts';
import { textOf, type Snapshot } from '../../../lua/snapshot.ts';
import { isEquality, type Node } from '../../../lua/tree.ts';
import { luaString } from '../../../lua/literals.ts';
import { fieldFacts } from '../../../simpletask/fields.ts';
import type { Comparison } from '../../observer.ts';
import type { Finding, Rule } from '../../rule.ts';

type Told = Pick<Finding, 'cause' | 'remedy' | 'fix' | 'lesson'>;

const DATES = 'learn/dates/#seconds-against-text';
const FIELDS = 'learn/fields/#every-key-of-f';

/** Whether the value is also written outside a comparison, as in `f.priority or "-"`. */
function couldBeADefault(code: Code, other: Snapshot): boolean {
  return code.nodes.some(
    (node) =>
      node.type.endsWith('Literal') &&
      !isEquality(node.parent) &&
      (code.string(node) ?? code.text(node)) === textOf(other),
  );
}

/** `x == nil or x == ""` and `x == "A" or x == "a"` have a term too many, and still work. */
function isSpareTerm(code: Code, node: Node<BinaryExpression> | undefined): boolean {
  const { parent } = node ?? {};
  if (
    !node ||
    parent?.type !== 'LogicalExpression' ||
    parent.operator !== (node.operator === '==' ? 'or' : 'and')
  )
    return false;
  const sibling = code.text((parent.left === node ? parent.right : parent.left) as Node);
  const [subject, value] = [node.left, node.right].map((side) => code.text(side as Node));
  const loosely = (text: string): string => text.toLowerCase().replace(/["'\s]/g, '');
  // In `day == 0 or day == 6` the 0 is a day like the other.
  const isNumberTest = value === '0' && /[=~]=\s*\d+$/.test(sibling);
  const isForAbsence =
    /^(?:""|''|"-"|false|0)$/.test(value) && sibling.includes(subject) && !isNumberTest;
  return (
    isForAbsence || (sibling !== code.text(node) && loosely(sibling) === loosely(code.text(node)))
  );
}

function tell(
  code: Code,
  { field, other, verdict }: Comparison,
  node: Node<BinaryExpression> | undefined,
): Told {
  const name = `\`${field.expression}\``;
  const sides = node ? ([node.left, node.right] as Node[]) : [];
  const literal = sides.find(({ type }) => type.endsWith('Literal'));
  const subject = literal && sides.find((side) => side !== literal);
  const text = textOf(other);
  const holds = field.subject === 'e' ? 'string' : fieldFacts(String(field.key))?.type;

  if (field.subject === 'result') {
    const isDate = field.key === 'os.date';
    return {
      cause: `${name} gives ${isDate ? 'text' : 'a number'}, which never equals a ${other.type}.`,
      remedy: isDate
        ? 'Put the number in quotes, or convert the text with `tonumber`.'
        : 'Leave the quotes off the number.',
      lesson: DATES,
    };
  }
  if (verdict === 'date-shape')
    return {
      cause: `${name} is written as year-month-day, and the other side is “${shorten(text)}”.`,
      remedy: 'Use `os.date("%Y-%m-%d")`, or a date such as `"2026-03-11"`.',
      lesson: DATES,
    };
  if (verdict === 'set-member') {
    const fix = other.type === 'boolean' ? code.replace(literal, 'nil') : undefined;
    return {
      cause: `${name} is \`true\` or \`nil\`, never anything else.`,
      remedy: `Write \`${field.expression}\` alone for “has it”, and \`not ${field.expression}\` for “has not”.`,
      fix,
    };
  }
  if (holds === 'table') {
    const fix =
      verdict === 'never-nil' && subject
        ? code.replace(subject, `next(${code.text(subject)})`)
        : undefined;
    return {
      cause: `${name} is always a table of its own, even when it is empty.`,
      remedy: `\`next(${field.expression}) == nil\` tests for none, and \`${field.expression}.name\` for one name.`,
      fix,
    };
  }
  if (holds === 'boolean')
    return {
      cause: `${name} is always \`true\` or \`false\`.`,
      remedy: `Write \`${field.expression}\` or \`not ${field.expression}\`.`,
      lesson: FIELDS,
    };
  if (verdict === 'never-nil')
    return {
      cause: `${name} is never \`nil\`.`,
      remedy: 'Compare it with `""` to test for no text.',
      lesson: FIELDS,
    };
  if (verdict === 'time-of-day')
    return {
      cause: `${name} is a midnight, and the other side is some other time of day.`,
      remedy: 'Compare days as text, as in `e.due == os.date("%Y-%m-%d")`.',
      lesson: DATES,
    };
  if (holds === 'number')
    return {
      cause: `${name} is a number of seconds, or \`nil\`. It is never “${shorten(text)}”.`,
      remedy:
        'For a date as text use `e.due`, `e.t` or `os.date`. For “no date”, compare with `nil`.',
      lesson: DATES,
    };
  if (field.key === 'priority' && field.subject === 'f') {
    const letter =
      other.type === 'string' ? /^\(?([a-z])\)?$/i.exec(text)?.[1].toUpperCase() : undefined;
    const meant = letter
      ? luaString(letter)
      : ['', '-', 'false'].includes(text)
        ? 'nil'
        : undefined;
    return {
      cause: `${name} is one capital letter or \`nil\`, never “${shorten(text)}”.`,
      remedy: 'Compare with a letter such as `"A"`, or with `nil` for no priority.',
      fix: meant ? code.replace(literal, meant) : undefined,
      lesson: FIELDS,
    };
  }
  const fix = other.type === 'number' ? code.replace(literal, luaString(text)) : undefined;
  return {
    cause: `${name} is text or \`nil\`. It never equals a ${other.type}.`,
    remedy: 'Compare it with text in quotes, or convert it with `tonumber`.',
    fix,
    lesson: 'learn/dates/#the-extensions-table',
  };
}

export const impossibleComparison: Rule = {
  id: 'impossible-comparison',
  lesson: 'learn/sets/#trap-comparing-with-false',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check({ seen, code }) {
    for (const comparison of seen.comparisons.values()) {
      const { field, other, verdict, site, lines } = comparison;
      if (
        !verdict ||
        seen.isWritten(field) ||
        (field.tested && verdict !== 'never-nil' && couldBeADefault(code, other))
      )
        continue;
      const node = code.comparison(site);
      yield {
        // A needless `f.lists ~= nil` in front of a real use of the field does no harm.
        severity:
          (verdict === 'never-nil' && seen.isUsed(field)) || isSpareTerm(code, node)
            ? 'note'
            : 'warning',
        ...tell(code, comparison, node),
        effect: `On the phone this comparison is ${node?.operator === '~=' ? 'true' : 'false'} for every task.`,
        places: [code.place(node ?? site)],
        lines,
      };
    }
  },
};
