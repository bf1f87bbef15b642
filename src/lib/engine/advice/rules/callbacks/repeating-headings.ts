import { shorten } from '../../../shorten.ts';
import { SORT_KEYS, type SortKey } from '../../../simpletask/sort-keys.ts';
import { SORT_LAG } from '../../../simpletask/sort-lag.ts';
import { activeSorts, keysAboveHeading } from '../../../simpletask/sort-order.ts';
import { readDate } from '../../../todotxt/dates.ts';
import { DATE_FIELDS } from '../../../todotxt/task.ts';
import type { Rule } from '../../rule.ts';

/** The rows that start, or continue, a second run of a heading. */
function repeats(headings: string[]): number[] {
  const closed = new Set<string>();
  const rows: number[] = [];
  headings.forEach((heading, index) => {
    if (closed.has(heading)) rows.push(index);
    if (heading !== headings[index + 1]) closed.add(heading);
  });
  return rows;
}

export const repeatingHeadings: Rule = {
  id: 'repeating-headings',
  lesson: 'learn/grouping/#trap-headings-that-repeat',
  *check({ callbacks, screen, setup, code, flow }) {
    const log = callbacks.logs.onGroup;
    // After an error the app's own headings are mixed in, which that problem explains.
    if (!log || [...callbacks.failures.values()].some(({ during }) => during === 'onGroup')) return;
    // So does the one about a heading "nil".
    const repeated = repeats(screen.headings).filter((index) => screen.headings[index] !== 'nil');
    if (repeated.length === 0) return;

    // The app's own headings also start over below the completed or future tasks.
    const { sorts } = setup.settings;
    const dividers = activeSorts(sorts.slice(0, keysAboveHeading(sorts))).map(
      ({ key }) => SORT_KEYS[key as SortKey],
    );
    const sectioned = screen.shown.map(
      (task, index) =>
        dividers.map(({ key }) => key?.(task, screen.context)).join('') + screen.headings[index],
    );
    const withinSection = repeats(sectioned);
    const rows = withinSection.length > 0 ? withinSection : repeated;
    // The app sorts a day that does not exist among the dates, while `f` has nothing for it.
    const hasRealDates = (index: number): boolean =>
      DATE_FIELDS.every((field) => readDate(screen.shown[index][field] ?? '2000-01-01'));
    const isFromBadDate =
      withinSection.length > 0 &&
      repeats(sectioned.filter((_, index) => hasRealDates(index))).length === 0;
    // Down a list in order of date, a second Tuesday or March is right.
    const isCalendar =
      /date$/.test(activeSorts(sorts.slice(dividers.length))[0]?.key ?? '') &&
      flow
        .calls('os.date')
        .some(({ args }) => /^%[AaBb]$/.test((args[0] && code.string(args[0])) ?? '')) &&
      rows.every((index) =>
        /^(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun|Jan|Feb|Ma[ry]|Apr|Ju[nl]|Aug|Sep|Oct|Nov|Dec)/.test(
          screen.headings[index],
        ),
      );
    yield {
      severity: withinSection.length > 0 && !isCalendar ? 'warning' : 'note',
      cause: `The heading “${shorten(screen.headings[rows[0]])}” appears more than once.`,
      effect:
        'The app starts a new heading each time the text changes. It never moves a task to its group.',
      remedy: isCalendar
        ? 'To make each heading different, put more of the date in it.'
        : isFromBadDate
          ? 'The sort is right. A task has a date that does not exist. The app sorts by that date, but the script gets no date. Fix that date.'
          : withinSection.length > 0
            ? `On the Sort tab, find the line that matches your headings, and drag it to the top. If no line matches, write an \`onSort\` and drag Lua Script to the top. ${SORT_LAG}`
            : `The sort starts with ${dividers[0].label}, which splits the list in two. Drag it down if you want each heading once.`,
      places: [code.place(code.heading(log.definition))],
      lines: rows.map((index) => screen.shown[index].line),
    };
  },
};
