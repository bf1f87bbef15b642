/** Checks an answer by what it does, against what the solution does. */
import { SAMPLE_ZONE } from '../../../content/sample.ts';
import type { AppSettings, PreviewResult } from '../../preview.ts';
import { run } from '../../engine/run.ts';
import type { CallbackName } from '../../engine/simpletask/callback-facts.ts';
import { exampleInput, type Example } from '../example.ts';
import { trialsOf, type TrialSource } from './trials.ts';

/** `code` is the starter, or the reader's answer. */
export interface Exercise extends Example, TrialSource {
  /** Search texts to try, for `onTextSearch`. */
  searches?: string[];
}

export type Verdict =
  | { kind: 'passed'; tasks: number; moments: number }
  | { kind: 'error'; message: string; task?: string }
  | {
      kind: 'wrong';
      task?: string;
      now: string;
      search?: string;
      app: AppSettings;
      wanted: string;
      actual: string;
    };

type Mismatch = { task?: string; wanted: string; actual: string };

interface Shown {
  position: number;
  heading: string;
  text: string;
}

function byLine({ rows }: PreviewResult): Map<number, Shown> {
  const shown = new Map<number, Shown>();
  let heading = '';
  for (const row of rows) {
    if ('heading' in row) heading = row.heading;
    else shown.set(row.line, { position: shown.size, heading, text: row.text });
  }
  return shown;
}

/** Only what the solution's callbacks decide is compared, so an answer may do more. */
function firstMismatch(
  tasks: string[],
  wanted: PreviewResult,
  actual: PreviewResult,
): Mismatch | undefined {
  const decides = (callback: CallbackName): boolean => wanted.callbacks.includes(callback);
  const [wantedRows, actualRows] = [byLine(wanted), byLine(actual)];
  const aspects: [
    applies: boolean,
    describe: (result: PreviewResult, row: Shown | undefined, index: number) => string,
  ][] = [
    [decides('onAdd'), (result, _, index) => `saved as “${result.added[index]}”`],
    [!decides('onAdd'), (_, row) => (row ? 'shown' : 'left out')],
    [
      decides('onGroup'),
      (_, row) => (row?.heading ? `under the heading “${row.heading}”` : 'under no heading'),
    ],
    [decides('onDisplay'), (_, row) => `the row “${row?.text ?? ''}”`],
  ];
  for (const [index, task] of tasks.entries()) {
    for (const [applies, describe] of aspects) {
      const [right, given] = applies
        ? [
            describe(wanted, wantedRows.get(index + 1), index),
            describe(actual, actualRows.get(index + 1), index),
          ]
        : ['', ''];
      if (right !== given) return { task, wanted: right, actual: given };
    }
  }

  const [wantedOrder, actualOrder] = [[...wantedRows.keys()], [...actualRows.keys()]];
  const slip = decides('onSort')
    ? wantedOrder.findIndex((line, index) => line !== actualOrder[index])
    : -1;
  if (slip >= 0) {
    const other = `“${tasks[actualOrder[slip] - 1]}”`;
    return { task: tasks[wantedOrder[slip] - 1], wanted: `above ${other}`, actual: 'below it' };
  }
  const look = ({ theme, textSize }: PreviewResult): string =>
    [
      decides('theme') && `the theme ${theme ?? 'from the settings'}`,
      decides('tasklistTextSize') && `the size ${textSize ?? 'from the settings'}`,
    ]
      .filter(Boolean)
      .join(' and ');
  return look(wanted) === look(actual) ? undefined : { wanted: look(wanted), actual: look(actual) };
}

export function checkAnswer(exercise: Exercise, trials = trialsOf(exercise)): Verdict {
  const { solution, searches = [undefined] } = exercise;
  // An `onAdd` must be right whether or not the app has put a date in front.
  const apps = exercise.add ? [{}, { datestamp: false }] : [{}];
  const variants = searches.flatMap((search) => apps.map((app) => ({ search, app })));
  for (const { now, tasks } of trials) {
    for (const { search, app } of variants) {
      const filter =
        search === undefined
          ? exercise.filter
          : { HIDEHIDDEN: true, ...exercise.filter, query: search };
      const data = exercise.add ? { tasks: '', add: tasks } : { tasks: tasks.join('\n') };
      const tryOut = (code: string): PreviewResult =>
        run(exampleInput({ ...exercise, ...data, code, filter, app, now, timeZone: SAMPLE_ZONE }))
          .result;
      const actual = tryOut(exercise.code);
      const error = actual.problems.find(({ severity }) => severity === 'error');
      if (error)
        return {
          kind: 'error',
          message: error.explanation.cause,
          task: error.lines && tasks[error.lines[0] - 1],
        };
      const mismatch = firstMismatch(tasks, tryOut(solution), actual);
      if (mismatch) return { kind: 'wrong', now, search, app, ...mismatch };
    }
  }
  return { kind: 'passed', tasks: trials[0].tasks.length, moments: trials.length };
}
