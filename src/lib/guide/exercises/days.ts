/** The clocks and dates on which date arithmetic goes wrong. They are for the sample's zone. */
import { daysLater } from '../../engine/wall-clock.ts';
import { around, range } from './constants.ts';

export const MOMENTS = [
  // The ends of an ordinary day, then the rest of its week.
  ...['03-11T00:01', '03-11T23:59', '03-11T12:30'],
  ...['03-12T06:15', '03-13T18:00', '03-14T00:01', '03-15T23:59', '03-16T00:01', '03-17T13:00'],
  // The clocks go forward on 29 March, and back on 25 October.
  ...['03-23T00:01', '03-28T23:30', '03-29T00:01', '03-29T23:59', '03-30T00:30'],
  ...['10-19T23:59', '10-24T00:30', '10-25T00:01', '10-25T23:30', '10-26T23:30'],
  // Months of each length, a summer day, and the end of the year.
  ...['01-31T23:59', '02-01T00:01', '02-28T10:30', '03-01T00:01', '04-30T23:59', '07-01T00:30'],
  ...['09-09T09:09', '12-01T10:30', '12-28T10:30', '12-31T23:59'],
]
  .map((moment) => `2026-${moment}`)
  .concat('2027-01-01T00:01', '2027-01-04T10:30', '2028-02-28T23:59', '2028-02-29T00:01');

/** For a script that reads only the time of day. */
export const EVERY_HOUR = range(0, 23).flatMap((hour) =>
  ['00', '30', '59'].map((minute) => `2026-06-02T${String(hour).padStart(2, '0')}:${minute}`),
);

export const dateAfter = (now: string, days: number): string => daysLater(now, days).slice(0, 10);

/** The days around `now`, around the ends of its months, and as far away as the numbers say. */
export function datesNear(now: string, numbers: number[]): string[] {
  const [year, month, day] = now.slice(0, 10).split('-').map(Number);
  const inCalendar = (months: number, date: number): string =>
    new Date(Date.UTC(year, month - 1 + months, date)).toISOString().slice(0, 10);
  const far = around([...numbers, 14]).filter((days) => days > 9);
  return [
    ...new Set([
      ...[...range(-8, 9), ...far, ...far.map((days) => -days)].map((days) => dateAfter(now, days)),
      ...[0, 1].flatMap((months) => range(0, 3).map((date) => inCalendar(months, date))),
      ...[-12, -1, 1, 12].flatMap((months) => [0, 1].map((days) => inCalendar(months, day + days))),
    ]),
  ];
}

/** Texts that sort among the real dates near `now`, and words that sort after them. */
export function unrealDates(now: string): string[] {
  const month = now.slice(0, 7);
  return [`${month.slice(0, 4)}-02-30`, `${month}-31`, `${month}-32`, `${month}-00`, 'soon'];
}

/** The days that a script spells out, as text or as numbers, and those beside them. */
export function datesWritten(code: string): string[] {
  const spelt = /(\d{4})(?:-|\W+month\W+)(\d\d?)(?:-|\W+day\W+)(\d\d?)/g;
  return [...code.matchAll(spelt)]
    .slice(0, 8)
    .flatMap(([, year, month, day]) =>
      around([Number(day)]).map((date) =>
        new Date(Date.UTC(Number(year), Number(month) - 1, date)).toISOString().slice(0, 10),
      ),
    );
}
