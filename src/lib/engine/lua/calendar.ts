/** A time zone, with the choices that Java's calendar makes when the clocks change. */

const DAY = 86_400;

export interface WallClock {
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** 0 is Sunday. */
  weekday: number;
}

/** Before this year Java knows no local mean times, and from 1582 back it counts Julian days. */
export const FIRST_RELIABLE_YEAR = 1901;

/** Seconds since 1970 as if the clock were UTC. Fields roll over. */
export function wallSeconds(year: number, month: number, day: number, seconds = 0): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + seconds;
}

export const EARLIEST = wallSeconds(FIRST_RELIABLE_YEAR, 1, 1);

const formats = new Map<string | undefined, Intl.DateTimeFormat>();

export class Calendar {
  private readonly format: Intl.DateTimeFormat;
  private readonly offsetByDay = new Map<number, number>();

  /** Throws a RangeError for a zone that does not exist. */
  constructor(timeZone?: string) {
    this.format =
      formats.get(timeZone) ??
      new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
    if (timeZone) formats.set(timeZone, this.format);
  }

  private lookUpOffset(seconds: number): number {
    if (!(Math.abs(seconds) < 8e12)) return 0;
    const [, sign, hours = 0, minutes = 0, rest = 0] =
      /GMT(?:([-+−])(\d+):(\d+)(?::(\d+))?)?/.exec(this.format.format(seconds * 1000)) ?? [];
    return (
      (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(rest)) + 0
    );
  }

  private offsetAtDay(day: number): number {
    let offset = this.offsetByDay.get(day);
    if (offset === undefined) this.offsetByDay.set(day, (offset = this.lookUpOffset(day * DAY)));
    return offset;
  }

  /** Seconds ahead of UTC. Intl is slow, so it is asked once a day unless the clocks change. */
  offset(seconds: number): number {
    const day = Math.floor(seconds / DAY);
    const offset = this.offsetAtDay(day);
    return offset === this.offsetAtDay(day + 1) ? offset : this.lookUpOffset(seconds);
  }

  /** The offset without daylight saving, in the year of the given moment. */
  standardOffset(seconds: number): number {
    const { year } = this.clock(seconds);
    return Math.min(this.offset(wallSeconds(year, 1, 1)), this.offset(wallSeconds(year, 7, 1)));
  }

  clock(seconds: number): WallClock {
    const date = new Date(Math.floor(seconds + this.offset(seconds)) * 1000);
    return {
      year: date.getUTCFullYear(),
      month: date.getUTCMonth() + 1,
      day: date.getUTCDate(),
      hour: date.getUTCHours(),
      minute: date.getUTCMinutes(),
      second: date.getUTCSeconds(),
      weekday: date.getUTCDay(),
    };
  }

  /** A time that happens twice means the second; one that is skipped moves forward. */
  moment(year: number, month: number, day: number, secondsOfDay = 0): number {
    const wall = wallSeconds(year, month, day, secondsOfDay);
    const later = this.offset(wall + DAY);
    return this.offset(wall - later) === later ? wall - later : wall - this.offset(wall - DAY);
  }

  /** `yyyy-mm-dd` */
  dateText(seconds: number): string {
    return new Date((seconds + this.offset(seconds)) * 1000).toISOString().slice(0, 10);
  }
}
