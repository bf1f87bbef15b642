/** Dates that look the wrong way in time, that are one day where many were meant, or that the app cannot read. */
import type { DATE_KEYS, Test } from '../../condition.ts';
import { cited } from '../../query/refusal.ts';
import { writeWhen } from '../../query/when.ts';
import { DATE_NAMES } from '../../term-words.ts';
import { looksBack, mirrored } from '../calendar.ts';
import type { Doubt, Setting } from './doubt.ts';

export function checkOffset(
  { key, operator, when }: Extract<Test, { kind: 'date' }>,
  { typed }: Setting,
): Doubt | undefined {
  if (when.kind !== 'offset' || !when.isCounted || when.count === 0) return undefined;
  const about = writeWhen(when);
  if (looksBack(key) && when.count > 0) {
    const operators =
      operator === '='
        ? ['>=', '=']
        : [operator.replace('<', '>'), mirrored(operator.replace('<', '>'))];
    return {
      message: `${cited(about)} is after today. For a day before today, write ${cited(`-${about}`)}.`,
      about,
      meant: operators.map((sign) => `${key} ${sign} -${about}`),
    };
  }
  // The form writes `due = 3d` for a day that was picked. `today+3d` is plainly one day too.
  if (
    operator !== '=' ||
    !typed ||
    /today[-+]/i.test(typed) ||
    (/[db]/.test(when.unit) && (typed.includes(` = ${about}`) || Math.abs(when.count) === 1))
  )
    return undefined;
  const meant =
    when.count > 0
      ? [`${key} >= today and ${key} <= ${about}`, `${key} <= ${about}`]
      : [`${key} >= ${about}${looksBack(key) ? '' : ` and ${key} <= today`}`];
  return {
    message: `${cited(about)} means only one day. It does not include the days between today and that day.`,
    about,
    meant,
  };
}

export function checkWrittenDates(
  key: keyof typeof DATE_KEYS,
  { own }: Setting,
): Doubt | undefined {
  const unread = own.valuesOf(key).find((value) => !/^\d{4}-\d\d-\d\d$/.test(value));
  if (!unread) return undefined;
  return {
    message: `The app cannot read ${cited(`${key}:${unread}`)}, so that task has no ${DATE_NAMES[key]}. Write dates like \`2026-03-20\`.`,
  };
}
