/** The dates of a query as days, counted from 1970. */
import type { Operator, Unit, When } from '../condition.ts';

export type Range = [first: number, last: number];

export interface Calendar {
  today: number;
  /** 0 is Sunday. */
  weekStart: number;
}

const DAY = 86_400_000;

export const dayOf = (date: string): number => Date.parse(date) / DAY;
export const dateOf = (day: number): string => new Date(day * DAY).toISOString().slice(0, 10);
export const weekdayOf = (day: number): number => new Date(day * DAY).getUTCDay();

export const deviceDate = (now = new Date()): string =>
  dateOf(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / DAY);

/** So many months, from the one that is `ahead` of the day's own. */
function months(day: number, ahead: number, length = 1): Range {
  const date = new Date(day * DAY);
  const start = (count: number): number =>
    Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + count) / DAY;
  return [start(ahead), start(ahead + length) - 1];
}

export function dayAfter(day: number, count: number, unit: Unit): number {
  if (unit === 'd' || unit === 'w') return day + count * (unit === 'w' ? 7 : 1);
  if (unit === 'b') {
    let reached = day;
    for (let left = Math.abs(count); left > 0;)
      if (weekdayOf((reached += Math.sign(count))) % 6 !== 0) left--;
    return reached;
  }
  const [first, last] = months(day, count * (unit === 'y' ? 12 : 1));
  return Math.min(first + day - months(day, 0)[0], last);
}

export function daysOf(when: When, { today, weekStart }: Calendar): Range {
  if (when.kind === 'month') return months(dayOf(when.date), 0);
  if (when.kind === 'span') {
    if (when.of === 'month') return months(today, when.count);
    if (when.of === 'year')
      return months(today, when.count * 12 - new Date(today * DAY).getUTCMonth(), 12);
    const first = today - ((weekdayOf(today) - weekStart + 7) % 7) + when.count * 7;
    return [first, first + 6];
  }
  const day =
    when.kind === 'offset'
      ? dayAfter(today, when.count, when.unit)
      : when.kind === 'weekday'
        ? today + ((when.weekday - weekdayOf(today) + 6) % 7) + 1
        : dayOf(when.date);
  return [day, day];
}

/** The values that compare so with a range. `!=` gives those of `=`. */
export function rangeFor(operator: Operator, [first, last]: Range, step = 1): Range {
  if (operator[0] === '<') return [-Infinity, operator === '<' ? first - step : last];
  if (operator[0] === '>') return [operator === '>' ? last + step : first, Infinity];
  return [first, last];
}

/** `a < b` is `b > a`. */
export const mirrored = (operator: string): string =>
  operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));

/** Whether a task's date with this key is in the past. */
export const looksBack = (key?: string): boolean => key === 'created' || key === 'finished';
