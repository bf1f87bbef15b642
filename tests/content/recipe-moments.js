/** The moments at which date arithmetic tends to go wrong. */
import { addDays, wallClock } from './date-oracles.ts';

const HOUR = 3_600_000;
const MARGIN = 30_000;

export const CLOCK_CHANGES = {
  'Europe/Amsterdam': ['2026-03-29', '2026-10-25'],
  'America/Los_Angeles': ['2026-03-08', '2026-11-01'],
  'Pacific/Auckland': ['2026-04-05', '2026-09-27'],
};

export function startOfDay(date, timeZone) {
  let instant = Date.parse(date) - 15 * HOUR;
  while (wallClock(instant, timeZone).today < date) instant += HOUR;
  return instant;
}

const moment = (instant, timeZone) => ({
  now: new Date(instant).toISOString(),
  timeZone,
  ...wallClock(instant, timeZone),
});

/** Either side of the midnights that begin and end each clock change's day, and the year. */
export const MIDNIGHTS = Object.entries(CLOCK_CHANGES).flatMap(([timeZone, days]) =>
  [...days.flatMap((day) => [day, addDays(day, 1)]), '2027-01-01'].flatMap((day) =>
    [-MARGIN, MARGIN].map((margin) => moment(startOfDay(day, timeZone) + margin, timeZone)),
  ),
);

const hoursInto = (date, hours) =>
  moment(startOfDay(date, 'Europe/Amsterdam') + hours * HOUR, 'Europe/Amsterdam');

/** The two weekdays that the midnights miss; one is a leap day. */
export const DAYTIMES = [hoursInto('2026-03-11', 10.5), hoursInto('2028-02-29', 15)];

/** Every hour of a day of 25. */
export const HOURS = Array.from({ length: 25 }, (_, hour) => hoursInto('2026-10-25', hour));
