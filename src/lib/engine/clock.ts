import { Calendar, wallSeconds } from './lua/calendar.ts';
import { readDate } from './todotxt/dates.ts';

const ISO =
  /^(\d{4}-\d\d-\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(?:(Z)|([-+])(\d\d):?(\d\d)?)?)?$/i;

/** Seconds since 1970. Without an offset, the time is the calendar's own wall clock. */
export function readMoment(iso: string, calendar: Calendar): number | undefined {
  const [
    ,
    day = '',
    hours = 0,
    minutes = 0,
    seconds = 0,
    utc,
    sign,
    offsetHours = 0,
    offsetMinutes = 0,
  ] = ISO.exec(iso) ?? [];
  const date = readDate(day);
  if (!date) return undefined;
  const secondsOfDay = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  if (!utc && !sign) return calendar.moment(...date, secondsOfDay);
  const offset = Number(offsetHours) * 3600 + Number(offsetMinutes) * 60;
  return wallSeconds(...date, secondsOfDay) + (sign === '-' ? offset : -offset);
}

export function calendarFor(timeZone: string | undefined): Calendar | undefined {
  try {
    return new Calendar(timeZone);
  } catch {
    return undefined;
  }
}
