/** Dates as a query writes them. */
import { readDate } from '../../engine/todotxt/dates.ts';
import type { Unit, When } from '../condition.ts';

export const WEEKDAYS = [
  'sunday',
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
];
export const NEAR_DAYS = ['yesterday', 'today', 'tomorrow'];
export const SPAN_WORDS = ['last', 'this', 'next'];

/** The phone's calendar is unreliable before 1901, and working days are counted one by one. */
export const FURTHEST: Record<Unit, number> = { d: 36_500, w: 5200, m: 1200, y: 100, b: 500 };
export const FIRST_YEAR = 1902;

function readCalendarDate(text: string): When | string {
  const kind = text.length > 7 ? 'day' : 'month';
  const [year] = readDate(kind === 'day' ? text : `${text}-01`) ?? [];
  if (year === undefined) return `The ${kind} \`${text}\` does not exist.`;
  return year < FIRST_YEAR ? `The year must be ${FIRST_YEAR} or later.` : { kind, date: text };
}

/** A string is the reason why what looks like a date is refused. Undefined: it does not look like one. */
export function readWhen(written: string): When | string | undefined {
  const text = written.toLowerCase().replace(/[–−]/g, '-');
  if (/^\d{4}-\d\d(?:-\d\d)?$/.test(text)) return readCalendarDate(text);
  if (NEAR_DAYS.includes(text))
    return { kind: 'offset', count: NEAR_DAYS.indexOf(text) - 1, unit: 'd' };

  const weekday = WEEKDAYS.findIndex((name) => name === text || name.slice(0, 3) === text);
  if (weekday >= 0) return { kind: 'weekday', weekday };

  const [, which, of] = /^(last|this|next)[^a-z]+(week|month|year)$/.exec(text) ?? [];
  if (which) return { kind: 'span', of, count: SPAN_WORDS.indexOf(which) - 1 } as When;

  const [, number, letter] = /^(?:today(?=[-+]))?([-+]?\d+)([dwmyb])$/.exec(text) ?? [];
  if (!number) return undefined;
  const [count, unit] = [Number(number) + 0, letter as Unit];
  return Math.abs(count) > FURTHEST[unit]
    ? `That is too far from today. The limit is \`${FURTHEST[unit]}${unit}\`.`
    : { kind: 'offset', count, unit, isCounted: true };
}

export function writeWhen(when: When): string {
  switch (when.kind) {
    case 'offset':
      return (
        (when.unit === 'd' && !when.isCounted && NEAR_DAYS[when.count + 1]) ||
        `${when.count}${when.unit}`
      );
    case 'weekday':
      return WEEKDAYS[when.weekday];
    case 'span':
      return `${SPAN_WORDS[when.count + 1]} ${when.of}`;
    default:
      return when.date;
  }
}
