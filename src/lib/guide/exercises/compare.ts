/** Runs a piece of Lua on one trial, and finds where two such runs differ. */
import { SAMPLE_ZONE } from '../../../content/sample.ts';
import { readMoment } from '../../engine/clock.ts';
import { LIMITS } from '../../engine/limits.ts';
import { Calendar } from '../../engine/lua/calendar.ts';
import type { PreviewInput } from '../../engine/run.ts';
import { withDefaults } from '../../engine/simpletask/app-settings.ts';
import type { CallbackName } from '../../engine/simpletask/callback-facts.ts';
import type { Callbacks } from '../../engine/simpletask/callbacks.ts';
import { readSettings } from '../../engine/simpletask/filter.ts';
import { drawScreen, type Screen } from '../../engine/simpletask/screen.ts';
import { startSession } from '../../engine/simpletask/session.ts';
import { readTask, splitLines } from '../../engine/todotxt/task.ts';
import { exampleInput } from '../example.ts';
import type { Exercise, Result, Trial } from './exercise.ts';

export interface Played {
  screen: Screen;
  callbacks: Callbacks;
  /** By line, in the order of the list. */
  shown: Map<number, { heading: string; text: string }>;
}

/** `lines` count from 1, and the first is the task that the results are about. */
export type Difference = { lines: number[]; results?: [wanted: Result, actual: Result] };

let calendar: Calendar | undefined;

export function trialInput(
  exercise: Exercise,
  code: string,
  { tasks, now, search, app }: Trial,
): PreviewInput {
  const filter =
    search === undefined
      ? exercise.filter
      : { HIDEHIDDEN: true, ...exercise.filter, query: search };
  const data = exercise.add ? { tasks: '', add: tasks } : { tasks: tasks.join('\n') };
  return exampleInput({ ...exercise, ...data, code, filter, app, now, timeZone: SAMPLE_ZONE });
}

/** Without the advice, which would take most of the time. */
export function play(exercise: Exercise, code: string, trial: Trial): Played {
  const { todo, script, config = '', filter, add = [], app } = trialInput(exercise, code, trial);
  calendar ??= new Calendar(SAMPLE_ZONE);
  const callbacks = startSession({
    now: readMoment(trial.now, calendar)!,
    calendar,
    allowance: {
      steps: LIMITS.callSteps + LIMITS.stepsPerTask * trial.tasks.length,
      outputCharacters: LIMITS.outputCharacters,
    },
    lineCount: trial.tasks.length,
  });
  const file = splitLines(todo).map((line, index) => readTask(line, index + 1));
  const settings = readSettings(filter, script);
  const screen = drawScreen({ file, add, config, settings, app: withDefaults(app) }, callbacks);
  const shown: Played['shown'] = new Map();
  let heading = '';
  for (const row of screen.rows) {
    if ('heading' in row) heading = row.heading;
    else shown.set(row.line, { heading, text: row.text });
  }
  return { screen, callbacks, shown };
}

type Aspect = (played: Played, line: number) => Result;

const ASPECTS: Partial<Record<CallbackName, Aspect>> = {
  onAdd: ({ screen }, line) => ['saved as', screen.added[line - 1]],
  onGroup({ shown }, line) {
    const heading = shown.get(line)?.heading;
    return heading ? ['under the heading', heading] : ['under no heading'];
  },
  onDisplay: ({ shown }, line) => ['the row', shown.get(line)?.text ?? ''],
};
const LOOKS: Partial<Record<CallbackName, Aspect>> = {
  theme: ({ screen }) => (screen.theme ? ['the theme', screen.theme] : ['no theme']),
  tasklistTextSize: ({ screen }) =>
    screen.textSize ? ['the size', String(screen.textSize)] : ['no size'],
};
const isShown: Aspect = ({ shown }, line) => [shown.has(line) ? 'shown' : 'left out'];

/** Only what the solution's callbacks decide is compared, so an answer may do more. */
export function firstDifference(wanted: Played, actual: Played): Difference | undefined {
  const [failure] = actual.callbacks.failures.values();
  if (failure) return { lines: failure.lines.slice(0, 1) };

  const decided = (aspects: typeof ASPECTS): Aspect[] =>
    Object.entries(aspects).flatMap(([name, aspect]) =>
      wanted.callbacks.has(name as CallbackName) ? aspect : [],
    );
  const differing = (aspects: Aspect[], line: number): Difference['results'] =>
    aspects
      .map((aspect): [Result, Result] => [aspect(wanted, line), aspect(actual, line)])
      .find(([right, given]) => right[0] !== given[0] || right[1] !== given[1]);

  const aspects = [...(wanted.callbacks.has('onAdd') ? [] : [isShown]), ...decided(ASPECTS)];
  for (const { line } of wanted.screen.tasks) {
    const results = differing(aspects, line);
    if (results) return { lines: [line], results };
  }

  const [order, actualOrder] = [[...wanted.shown.keys()], [...actual.shown.keys()]];
  const at = wanted.callbacks.has('onSort')
    ? order.findIndex((line, index) => line !== actualOrder[index])
    : -1;
  if (at >= 0) {
    const other = wanted.screen.tasks[actualOrder[at] - 1].source;
    return { lines: [order[at], actualOrder[at]], results: [['above', other], ['below it']] };
  }
  const results = differing(decided(LOOKS), 0);
  return results && { lines: [], results };
}
