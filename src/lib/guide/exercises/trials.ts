/** The tasks and moments that an answer to an exercise is tried on. */
import { SAMPLE_NOW, SAMPLE_TODO } from '../../../content/sample.ts';
import { splitLines } from '../../engine/todotxt/task.ts';
import { play } from './compare.ts';
import { constantsOf, together, type Constants } from './constants.ts';
import { dateAfter, datesNear, datesWritten, EVERY_HOUR, MOMENTS, unrealDates } from './days.ts';
import type { Exercise, Trial } from './exercise.ts';
import { inOtherCases } from './look-alikes.ts';
import { DATED, isFair, madeUpTasks } from './made-up-tasks.ts';

/** A run's steps grow more slowly than its tasks, so a slow but right answer needs short files. */
const TASKS_IN_A_FILE = 300;

const READS: Record<keyof typeof DATED, RegExp> = {
  due: /due/,
  threshold: /threshold|e\.t\b|\bt:%?[(d]/,
  createdate: /createdate/,
  completiondate: /completiondate/,
};

type Dated = (date: string) => string;

export const visibleTasks = ({ add, tasks }: Exercise): string[] =>
  add ?? splitLines(tasks ?? SAMPLE_TODO);

/** A date counts only in a task that meets the other conditions, so this finds the task in which it counts most. */
function datedTask(exercise: Exercise, field: keyof typeof DATED, { names }: Constants): Dated {
  const rests = [
    'Wrap it',
    '(A) Wrap it',
    ...names.slice(0, 4).flatMap((name) => [`Wrap it @${name}`, `Wrap it +${name}`]),
  ];
  const dates = [-40, -1, 0, 1, 2, 40].map((days) => dateAfter(SAMPLE_NOW, days));
  const tasks = rests.flatMap((rest) => dates.map((date) => DATED[field](date, rest)));
  const { shown } = play(exercise, exercise.solution, { now: SAMPLE_NOW, tasks });
  const variety = rests.map((_, turn) => {
    const rows = dates.map((_, index) => shown.get(turn * dates.length + index + 1));
    return new Set(rows.map((row) => row && /onGroup/.test(exercise.solution) && row.heading)).size;
  });
  const rest = rests[variety.indexOf(Math.max(...variety))];
  return (date) => DATED[field](date, rest);
}

/** The tasks on the page come first, so that a wrong answer is shown one of those if it can be. */
function* filesOf(exercise: Exercise): Generator<Trial> {
  const { solution, code, config = '', corners, extraTasks = [], searches = [] } = exercise;
  const visible = visibleTasks(exercise);
  yield { now: SAMPLE_NOW, tasks: visible };

  const own = together(constantsOf(solution), constantsOf(config));
  const both = together(together(own, constantsOf(code)), {
    names: [],
    numbers: [],
    texts: searches,
  });
  const allCode = [solution, code, config].join('\n');
  const fair = (tasks: string[]): string[] =>
    [...new Set(tasks)].filter((task) => isFair(task, corners));
  const dated = (Object.keys(DATED) as (keyof typeof DATED)[])
    .filter((field) => READS[field].test(allCode))
    .map((field) => datedTask(exercise, field, own));
  const withDates = (dates: string[]): string[] => fair(dated.flatMap((task) => dates.map(task)));
  const near = (now: string): string[] =>
    withDates([...datesNear(now, both.numbers), ...unrealDates(now)]);

  const tasks = [
    ...extraTasks,
    ...near(SAMPLE_NOW),
    ...withDates([...datesWritten(allCode), ...MOMENTS.map((moment) => moment.slice(0, 10))]),
    ...splitLines(SAMPLE_TODO),
    ...fair(madeUpTasks(own, both, SAMPLE_NOW)),
  ];
  for (let from = 0; from < tasks.length; from += TASKS_IN_A_FILE)
    yield { now: SAMPLE_NOW, tasks: tasks.slice(from, from + TASKS_IN_A_FILE) };

  if (!/\bos\b/.test(allCode)) return;
  for (const now of MOMENTS) yield { now, tasks: [...visible.slice(0, 4), ...near(now)] };
  if (dated.length === 0) for (const now of EVERY_HOUR) yield { now, tasks: visible.slice(0, 1) };
}

export function* trialsOf(exercise: Exercise): Generator<Trial> {
  const [typed, ...more] = exercise.searches ?? [];
  const searches = typed === undefined ? [undefined] : [typed, inOtherCases(typed)[2], ...more];
  // An `onAdd` must be right whether or not the app has put a date in front.
  const apps = exercise.add ? [{}, { datestamp: false }] : [{}];
  for (const file of filesOf(exercise))
    for (const search of searches) for (const app of apps) yield { ...file, search, app };
}
