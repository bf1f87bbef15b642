/** The codes that `os.date` knows on the phone. The reference page lists this same table. */
import type { Calendar, WallClock } from './calendar.ts';

interface Moment extends WallClock {
  seconds: number;
  calendar: Calendar;
}

const WEEKDAYS = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTHS = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
];

const padded = (number: number, width = 2): string => String(number).padStart(width, '0');

/**
 * Counts elapsed hours rather than days, so summer time moves the boundary by an hour. Before the
 * year's first week, LuaJ counts from a day early last January that is seldom the right weekday.
 */
function weekNumber({ calendar, seconds, year }: Moment, firstWeekday: number): string {
  const daysToWeekStart = (inYear: number, day: number): number =>
    (firstWeekday - calendar.clock(calendar.moment(inYear, 1, day)).weekday + 7) % 7;
  const firstDay = 1 + daysToWeekStart(year, 1);
  const thisYear = calendar.moment(year, 1, firstDay);
  const start =
    thisYear <= seconds
      ? thisYear
      : calendar.moment(year - 1, 1, 1 + daysToWeekStart(year - 1, firstDay));
  return String(1 + Math.floor((seconds - start) / (7 * 86_400)));
}

function zoneOffset({ calendar, seconds }: Moment): string {
  const minutes = Math.trunc(calendar.offset(seconds) / 60);
  return `${minutes < 0 ? '-' : '+'}${padded(Math.floor(Math.abs(minutes) / 60))}${padded(Math.abs(minutes) % 60)}`;
}

export const DATE_FORMATS: Record<string, { meaning: string; write(moment: Moment): string }> = {
  Y: { meaning: 'The year', write: (m) => String(m.year) },
  y: { meaning: 'The last two digits of the year', write: (m) => String(m.year).slice(2) },
  m: { meaning: 'The month, from 01 to 12', write: (m) => padded(m.month) },
  B: { meaning: 'The name of the month, in English', write: (m) => MONTHS[m.month - 1] },
  b: {
    meaning: 'The first three letters of the month',
    write: (m) => MONTHS[m.month - 1].slice(0, 3),
  },
  d: { meaning: 'The day of the month, from 01 to 31', write: (m) => padded(m.day) },
  A: { meaning: 'The day of the week, in English', write: (m) => WEEKDAYS[m.weekday] },
  a: {
    meaning: 'The first three letters of the day of the week',
    write: (m) => WEEKDAYS[m.weekday].slice(0, 3),
  },
  w: { meaning: 'The day of the week as a number. Sunday is 0', write: (m) => String(m.weekday) },
  j: {
    meaning:
      'The day of the year. In summer time, it is 1 too low during the first hour of each day',
    write: (m) => padded(1 + Math.floor((m.seconds - m.calendar.moment(m.year, 1, 1)) / 86_400), 3),
  },
  U: {
    meaning:
      'The week, counted from the first Sunday of the year. It has no zero at the start. It is not the ISO week number',
    write: (m) => weekNumber(m, 0),
  },
  W: {
    meaning:
      'The week, counted from the first Monday of the year. It has no zero at the start. It is not the ISO week number',
    write: (m) => weekNumber(m, 1),
  },
  H: { meaning: 'The hour, from 00 to 23', write: (m) => padded(m.hour) },
  I: { meaning: 'The hour, from 00 to 11. Noon is 00', write: (m) => padded(m.hour % 12) },
  p: { meaning: '`AM` before noon, and `PM` from noon', write: (m) => (m.hour < 12 ? 'AM' : 'PM') },
  M: { meaning: 'The minutes of the time', write: (m) => padded(m.minute) },
  S: { meaning: 'The seconds of the time', write: (m) => padded(m.second) },
  z: { meaning: 'The difference from UTC (world time), in hours and minutes', write: zoneOffset },
  x: { meaning: 'The date, with the month first', write: (m) => expand('%m/%d/%y', m) },
  X: { meaning: 'The time', write: (m) => expand('%H:%M:%S', m) },
  c: { meaning: 'The date and the time', write: (m) => expand('%a %b %d %X %Y', m) },
  '%': { meaning: 'A percent sign', write: () => '%' },
};

const CODES = /%([^]?)/g;

function expand(format: string, moment: Moment): string {
  return format.replace(CODES, (_, code: string) => (code ? DATE_FORMATS[code].write(moment) : ''));
}

export function unknownDateCode(format: string): string | undefined {
  for (
    let at = format.indexOf('%');
    at >= 0 && at < format.length - 1;
    at = format.indexOf('%', at + 2)
  ) {
    if (!DATE_FORMATS[format[at + 1]]) return format.slice(at, at + 2);
  }
  return undefined;
}

export const formatDate = (format: string, seconds: number, calendar: Calendar): string =>
  expand(format, { seconds, calendar, ...calendar.clock(seconds) });
