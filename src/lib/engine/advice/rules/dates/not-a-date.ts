import { shorten } from '../../../shorten.ts';
import { FIRST_RELIABLE_YEAR } from '../../../lua/calendar.ts';
import type { Explanation, Place } from '../../../problem.ts';
import { readDate } from '../../../todotxt/dates.ts';
import { oncePerFile } from '../../../todotxt/once-per-file.ts';
import { DATE_FIELDS, type Task } from '../../../todotxt/task.ts';
import type { Finding, Rule } from '../../rule.ts';

const SHAPE = /^\d{4}-\d\d-\d\d$/;

const KINDS = {
  shape: (text) => ({
    cause: `\`${text}\` is not a date that the app can read.`,
    effect: 'For the app, the task does not have this date.',
    remedy: 'Write it as year-month-day, as in `due:2026-03-11`.',
  }),
  impossible: (text) => ({
    cause: `The date \`${text}\` does not exist.`,
    effect: 'The app sorts by its text, but in `f` the date is `nil`.',
    remedy: 'Fix the date.',
  }),
  early: (text) => ({
    cause: `\`${text}\` is before ${FIRST_RELIABLE_YEAR}.`,
    effect: 'On the phone its number of seconds in `f` is a little different.',
    remedy: 'Compare such dates as text.',
  }),
} satisfies Record<string, (text: string) => Explanation>;
type Kind = keyof typeof KINDS;

export const notADate: Rule = {
  id: 'not-a-date',
  lesson: 'learn/dates/#what-counts-as-a-date',
  check: ({ screen }) => oncePerFile(screen.tasks, findingsIn),
};

function findingsIn(tasks: readonly Task[]): Finding[] {
  const found = new Map<Kind, { text: string; places: Place[]; lines: number[] }>();
  const note = (kind: Kind, { source, line }: Task, text: string): void => {
    const entry = found.get(kind) ?? { text, places: [], lines: [] };
    found.set(kind, entry);
    entry.lines.push(line);
    if (entry.places.length < 200)
      entry.places.push({
        source: 'todo',
        line,
        column: source.indexOf(text),
        length: text.length,
      });
  };
  const verdicts = new Map<string, Kind | 'fine'>();
  const verdictOn = (date: string): Kind | 'fine' => {
    const year = readDate(date)?.[0];
    const verdict =
      year === undefined ? 'impossible' : year < FIRST_RELIABLE_YEAR ? 'early' : 'fine';
    verdicts.set(date, verdict);
    return verdict;
  };

  for (const task of tasks) {
    for (const name of DATE_FIELDS) {
      const date = task[name];
      const verdict = date === undefined ? 'fine' : (verdicts.get(date) ?? verdictOn(date));
      if (verdict !== 'fine') note(verdict, task, date ?? '');
    }
    for (const [key, value] of task.extensions) {
      const isRead = value === task.due || value === task.threshold;
      if (!isRead && /^(?:due|t)(?::|$)/i.test(key) && !SHAPE.test(value))
        note('shape', task, `${key}:${value}`);
    }
  }
  return [...found].map(([kind, { text, ...where }]) => ({
    severity: 'note',
    ...KINDS[kind](shorten(text)),
    ...where,
  }));
}
