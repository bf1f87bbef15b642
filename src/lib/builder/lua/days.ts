/** The days that a script works out at its top. The app loads it at every refresh, so they never go stale. */
import type { When } from '../condition.ts';
import { NEAR_DAYS, SPAN_WORDS, WEEKDAYS } from '../query/when.ts';
import { capitalised } from '../term-words.ts';
import type { View } from '../view.ts';
import type { Helpers } from './helpers.ts';
import { Locals } from './locals.ts';

const UNIT_NAMES = { d: 'Days', w: 'Weeks', m: 'Months', y: 'Years', b: 'Workdays' };

export class Days {
  readonly locals = new Locals('days');
  private readonly helpers: Helpers;
  private readonly firstWeekday: number;

  constructor(helpers: Helpers, weekStart: View['weekStart']) {
    this.helpers = helpers;
    this.firstWeekday = weekStart === 'sunday' ? 1 : 2;
  }

  fromToday(count: number): string {
    return this.start({ kind: 'offset', count, unit: 'd' });
  }

  /** The midnight at which a day or span starts, or with `later` = 1, the span after it. */
  start(when: When, later: 0 | 1 = 0): string {
    return this.locals.name(...this.describe(when, later));
  }

  private describe(when: When, later: number): [name: string, value: string] {
    const { helpers } = this;
    if (when.kind === 'weekday')
      return [WEEKDAYS[when.weekday], helpers.call('coming', when.weekday + 1)];
    if (when.kind === 'span') {
      const count = when.count + later;
      const name = count > 1 ? `${when.of}AfterNext` : SPAN_WORDS[count + 1] + capitalised(when.of);
      return [
        name,
        when.of === 'week'
          ? helpers.call('weekStart', count, this.firstWeekday)
          : helpers.call(`${when.of}Start`, count),
      ];
    }
    if (when.kind !== 'offset') {
      const [year, month, day = 1] = when.date.split('-').map(Number);
      const rolled = month + later > 12 ? [year + 1, 1, day] : [year, month + later, day];
      return [`day${rolled.join('_')}`, helpers.call('dayOf', ...rolled)];
    }
    const { count, unit } = when;
    const amount = `${Math.abs(count)}${UNIT_NAMES[unit].slice(0, Math.abs(count) === 1 ? -1 : undefined)}`;
    const name =
      (unit === 'd' && NEAR_DAYS[count + 1]) || (count < 0 ? `back${amount}` : `in${amount}`);
    if (unit === 'b') return [name, helpers.call('workdays', count)];
    if (unit === 'm' || unit === 'y')
      return [name, helpers.call('inMonths', unit === 'y' ? 12 * count : count)];
    return [name, helpers.call('midnight', unit === 'w' ? 7 * count : count)];
  }
}
