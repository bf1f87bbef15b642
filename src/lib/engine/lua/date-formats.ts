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
  Y: { meaning: 'Year', write: (m) => String(m.year) },
  y: { meaning: 'Year, last two digits', write: (m) => String(m.year).slice(2) },
  m: { meaning: 'Month, 01 to 12', write: (m) => padded(m.month) },
  B: { meaning: 'Month, in English', write: (m) => MONTHS[m.month - 1] },
  b: { meaning: 'Month, three letters', write: (m) => MONTHS[m.month - 1].slice(0, 3) },
  d: { meaning: 'Day of the month, 01 to 31', write: (m) => padded(m.day) },
  A: { meaning: 'Weekday, in English', write: (m) => WEEKDAYS[m.weekday] },
  a: { meaning: 'Weekday, three letters', write: (m) => WEEKDAYS[m.weekday].slice(0, 3) },
  w: { meaning: 'Weekday, from 0 for Sunday', write: (m) => String(m.weekday) },
  j: {
    meaning: 'Day of the year; one too low for the first hour of a day in summer time',
    write: (m) => padded(1 + Math.floor((m.seconds - m.calendar.moment(m.year, 1, 1)) / 86_400), 3),
  },
  U: {
    meaning: 'Weeks from the first Sunday; not padded, not the ISO week',
    write: (m) => weekNumber(m, 0),
  },
  W: {
    meaning: 'Weeks from the first Monday; not padded, not the ISO week',
    write: (m) => weekNumber(m, 1),
  },
  H: { meaning: 'Hour, 00 to 23', write: (m) => padded(m.hour) },
  I: { meaning: 'Hour, 00 to 11; noon is 00', write: (m) => padded(m.hour % 12) },
  p: { meaning: 'AM or PM', write: (m) => (m.hour < 12 ? 'AM' : 'PM') },
  M: { meaning: 'Minute', write: (m) => padded(m.minute) },
  S: { meaning: 'Second', write: (m) => padded(m.second) },
  z: { meaning: 'Hours and minutes ahead of UTC', write: zoneOffset },
  x: { meaning: 'Date, month first', write: (m) => expand('%m/%d/%y', m) },
  X: { meaning: 'Time', write: (m) => expand('%H:%M:%S', m) },
  c: { meaning: 'Date and time', write: (m) => expand('%a %b %d %X %Y', m) },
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
