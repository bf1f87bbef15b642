/** What to say and to change where a part of the task is compared with something that it can never equal. */
import { shorten } from '../../../shorten.ts';
import { luaString } from '../../../lua/literals.ts';
import { textOf } from '../../../lua/snapshot.ts';
import type { Fix } from '../../../problem.ts';
import { fieldFacts } from '../../../simpletask/fields.ts';
import { fixOf, operand, withOperator, wrapped } from '../../edits.ts';
import { priorityMeantBy } from '../../field-names.ts';
import type { Sided } from '../../find-comparisons.ts';
import { ABSENT } from '../../judge-comparison.ts';
import type { Comparison } from '../../observer.ts';
import type { Evidence, Told } from '../../rule.ts';
import { AS_TEXT, asMidnight, IN_SECONDS, inOtherForm, isNow, ISO } from '../dates/date-forms.ts';

const DATES = 'learn/dates/#seconds-against-text';
const FIELDS = 'learn/fields/#every-key-of-f';
const YES = /^(?:true|1|yes|x)$/i;

export function tellComparison(
  evidence: Evidence,
  { field, other: value, verdict }: Comparison,
  { node, side, other, operator }: Sided,
): Told {
  const { code, flow, trial } = evidence;
  const name = code.quote(side);
  const written = shorten(code.text(side));
  const text = textOf(value);
  const holds = field.subject === 'e' ? 'string' : fieldFacts(String(field.key))?.type;
  const literal = flow.variables.resolved(other);
  const becomes = (meant: string | false | undefined): Fix | undefined =>
    fixOf(
      `Compare with \`${meant}\``,
      !!meant && literal.type.endsWith('Literal') && code.edit(other, meant),
    );

  if (field.key === 'os.date')
    return {
      cause: `${name} is text, which never equals a ${value.type}.`,
      remedy: 'Put the number in quotes, or change the text to a number with `tonumber`.',
      lesson: DATES,
      fix: fixOf(
        'Compare them as numbers',
        /^\d+$/.test(String(trial.profile.valuesOf(side)[0])) && wrapped(code, side, 'tonumber'),
      ),
    };
  if (field.subject === 'result')
    return {
      cause: `${name} is a number, which never equals ${value.type === 'string' ? 'text' : `a ${value.type}`}.`,
      remedy: 'Write the number without quotes.',
      lesson: DATES,
      fix: becomes(/^\d+$/.test(text) && text),
    };
  if (verdict === 'date-shape')
    return {
      cause: `${name} is written as year-month-day, but the other side is “${shorten(text)}”.`,
      remedy: 'Use `os.date("%Y-%m-%d")`, or a date such as `"2026-03-11"`.',
      lesson: DATES,
    };
  if (verdict === 'set-member')
    return {
      cause: `${name} is \`true\` or \`nil\`, never anything else.`,
      remedy: `Write \`${written}\` alone for “has it”, and \`not ${written}\` for “does not have it”.`,
      fix: becomes(ABSENT.test(text) ? 'nil' : YES.test(text) && 'true'),
    };
  if (value.type === 'boolean' && text === 'true' && /^(?:string|number)$/.test(holds ?? ''))
    return {
      cause: `${name} is ${holds === 'string' ? 'text' : 'a number'} or \`nil\`, never \`true\`.`,
      remedy: 'To test whether the task has it, compare with `nil`.',
      lesson: FIELDS,
      fix: fixOf(
        'Test whether the task has it',
        withOperator(code, node, operator === '==' ? '~=' : '=='),
        code.edit(other, 'nil'),
      ),
    };
  if (holds === 'table') {
    const [only, second] = other.type === 'TableConstructorExpression' ? other.children : [];
    const sought = only && !second ? only : value.type === 'string' && text !== '' && other;
    return {
      cause: `${name} is always a table, even when it is empty, so it never equals ${code.quote(other)}.`,
      remedy: `\`next(${written}) == nil\` is true if there are no names. \`${written}.name\` tests for one name.`,
      fix: sought
        ? fixOf(
            'Look up the name',
            code.edit(side, `${operand(code, side)}[${code.text(sought)}]`),
            code.edit(other, 'true'),
          )
        : fixOf(
            'Test whether there are any names',
            /^(?:nil|""|0|\{\s*\})$/.test(code.text(literal)) && wrapped(code, side, 'next'),
            code.edit(other, 'nil'),
          ),
    };
  }
  if (holds === 'boolean')
    return {
      cause: `${name} is always \`true\` or \`false\`, never ${code.quote(other)}.`,
      remedy: `Write \`${written}\` or \`not ${written}\`.`,
      lesson: FIELDS,
      fix: becomes(YES.test(text) ? 'true' : (ABSENT.test(text) || text === 'no') && 'false'),
    };
  if (verdict === 'time-of-day')
    return {
      cause: `${name} is always at midnight, but ${code.quote(other)} is another time of day.`,
      remedy: 'Compare days as text, as in `e.due == os.date("%Y-%m-%d")`.',
      lesson: DATES,
      fix: isNow(evidence, other)
        ? fixOf('Compare with the start of today', asMidnight(evidence, other))
        : fixOf(
            'Compare the days, not the times',
            inOtherForm(evidence, side, IN_SECONDS),
            code.edit(other, `os.date("${ISO}", ${code.text(other)})`),
          ),
    };
  if (holds === 'number')
    return {
      cause: `${name} is a number of seconds or \`nil\`, never “${shorten(text)}”.`,
      remedy:
        'For a date as text, use `e.due`, `e.t` or `os.date`. For “no date”, compare with `nil`.',
      lesson: DATES,
      fix: ABSENT.test(text)
        ? becomes('nil')
        : fixOf(AS_TEXT, value.type === 'string' && inOtherForm(evidence, side, IN_SECONDS)),
    };
  if (field.key === 'priority' && field.subject === 'f') {
    const letter = priorityMeantBy(text);
    return {
      cause: `${name} is one capital letter or \`nil\`, never “${shorten(text)}”.`,
      remedy: 'Compare with a letter such as `"A"`, or with `nil` for no priority.',
      fix: becomes(letter ? luaString(letter) : ABSENT.test(text) && 'nil'),
      lesson: FIELDS,
    };
  }
  return {
    cause: `${name} is text or \`nil\`, so it never equals a ${value.type}.`,
    remedy: 'Compare it with text in quotes, or change it to a number with `tonumber`.',
    fix:
      value.type === 'number'
        ? (becomes(luaString(text)) ??
          fixOf('Compare them as numbers', wrapped(code, side, 'tonumber')))
        : undefined,
    lesson: 'learn/dates/#the-extensions-table',
  };
}
