/** One run from input to result. `preview` is its public face; the worker also keeps it for later questions. */
import { advise } from './advice/advise.ts';
import { observe } from './advice/observe.ts';
import { badInputProblem, limitProblem } from './advice/limit-problems.ts';
import { type Vocabulary } from './advice/vocabulary.ts';
import { shorten } from './shorten.ts';
import { wrongArgument } from './check-input.ts';
import { calendarFor, readMoment } from './clock.ts';
import { Code } from './code/code.ts';
import type { FinishedRun } from './explain/finished-run.ts';
import { LimitExceeded, LIMITS, thousands } from './limits.ts';
import type { Problem } from './problem.ts';
import type { NamedSnapshot } from './lua/snapshot.ts';
import { snapshot, variablesOf } from './lua/take-snapshot.ts';
import { tableOf } from './lua/vm/index.ts';
import { readFile } from './read-file.ts';
import { withDefaults, type AppSettings } from './simpletask/app-settings.ts';
import { CALLBACK_NAMES, type CallbackName } from './simpletask/callback-facts.ts';
import type { Callbacks } from './simpletask/callbacks.ts';
import { readSettings, type SavedFilter } from './simpletask/filter.ts';
import { inspect, type Inspection } from './simpletask/inspection.ts';
import { PASSES_OVER_TASKS, type List } from './simpletask/refresh.ts';
import { type Effects, type Setup } from './simpletask/screen.ts';
import { lookAlikes } from './todotxt/look-alikes.ts';
import { oncePerFile } from './todotxt/once-per-file.ts';

export interface PreviewInput {
  /** The text of todo.txt. */
  todo: string;
  /** Overrides the filter's LUASCRIPT, and turns USE_SCRIPT on unless the filter sets it. */
  script?: string;
  /** The text of config.lua. */
  config?: string;
  /** One entry of saved_filters.txt, read as an import. Absent: the app's fresh filter. */
  filter?: SavedFilter;
  /** New tasks: passed through `onAdd`, then appended. */
  add?: string[];
  /** The app's own settings. Without it, the lines of `add` are not datestamped. */
  app?: AppSettings;
  /** ISO 8601. Without an offset it is a time in `timeZone`. Default: the clock. */
  now?: string;
  /** An IANA name. Default: the local zone. */
  timeZone?: string;
}

export interface PreviewResult extends Pick<List, 'rows' | 'leftOut'>, Effects {
  problems: Problem[];
  /** The date that the run took as today; empty if nothing ran. */
  today: string;
  /** The callbacks that the script and config define. */
  callbacks: CallbackName[];
  /** The tables left in the script's top-level variables, or the config's if there is no script. */
  tables: NamedSnapshot[];
}

export interface Run {
  result: PreviewResult;
  vocabulary?: Vocabulary;
  /** What an explanation starts from. Absent if nothing ran. */
  finished?: FinishedRun;
  inspect?(line: number): Inspection | undefined;
}

const TICKS_BETWEEN_REPORTS = 1024;

const failed = (problem: Problem): Run => ({
  result: {
    rows: [],
    leftOut: [],
    printed: '',
    toasts: [],
    logs: [],
    added: [],
    today: '',
    callbacks: [],
    tables: [],
    problems: [problem],
  },
});

function tablesBuilt({ chunks, machine }: Callbacks): NamedSnapshot[] {
  const chunk = chunks.script?.source ? 'script' : 'config';
  const scope = chunks[chunk]?.scope;
  const variables = [...(scope ? variablesOf(scope) : []), ...(machine.locals[chunk] ?? [])];
  return snapshot(
    variables.filter(
      ({ value }) => (tableOf(value)?.id ?? 0) > machine.lastLibraryId && tableOf(value) !== scope,
    ),
  );
}

interface RunOptions {
  /** Gets a fraction from 0 to 1, now and then during a long run. */
  onProgress?(fraction: number): void;
  /** Where nobody will see the rows: `onDisplay` is asked only about tasks of different shapes. */
  samplesRows?: boolean;
}

export function run(input: PreviewInput, { onProgress, samplesRows }: RunOptions = {}): Run {
  const wrong = wrongArgument(input);
  if (wrong) return failed(badInputProblem(wrong, 'Change the call.'));
  const calendar = calendarFor(input.timeZone);
  if (!calendar)
    return failed(
      badInputProblem(
        `“${shorten(String(input.timeZone))}” is not a time zone.`,
        'Use a name such as `Europe/Amsterdam`.',
      ),
    );
  const now = input.now === undefined ? Date.now() / 1000 : readMoment(input.now, calendar);
  if (now === undefined)
    return failed(
      badInputProblem(
        `“${shorten(String(input.now))}” is not a date and time.`,
        'Write it as `2026-03-11T10:30`, with or without an offset.',
      ),
    );

  let callbacks: Callbacks | undefined;
  try {
    const settings = readSettings(input.filter ?? undefined, input.script);
    if (Math.max(settings.script.length, input.config?.length ?? 0) > LIMITS.codeCharacters)
      throw new LimitExceeded(
        'size',
        `the code is past the size limit of ${thousands(LIMITS.codeCharacters)} characters`,
      );
    let ticks = 0;
    const tickOf = (lines: number): void => {
      if (++ticks % TICKS_BETWEEN_REPORTS === 0)
        onProgress?.(Math.min(1, ticks / (lines * (PASSES_OVER_TASKS + 1))));
    };
    const tasks = readFile(input.todo, input.add?.length ?? 0, tickOf);
    const tick = (): void => tickOf(tasks.length);
    const setup: Setup = {
      file: tasks,
      settings,
      add: input.add ?? [],
      config: input.config ?? '',
      app: withDefaults(input.app),
      outOfView: samplesRows ? oncePerFile(tasks, lookAlikes) : undefined,
    };

    const allowance = {
      steps: LIMITS.callSteps + LIMITS.stepsPerTask * tasks.length,
      outputCharacters:
        LIMITS.outputCharacters +
        LIMITS.outputPerTask * tasks.length +
        LIMITS.outputPerTodoCharacter * input.todo.length,
    };
    const evidence = observe(
      setup,
      { now, calendar, allowance },
      { tick, onStart: (started) => (callbacks = started) },
    );
    const { screen, vocabulary, callbacks: running } = evidence;
    const problems = advise(evidence);

    const {
      context,
      tasks: all,
      settings: _settings,
      app: _app,
      outOfView: _outOfView,
      shown: _shown,
      headings: _headings,
      ...visible
    } = screen;
    return {
      result: {
        ...visible,
        problems,
        today: context.today,
        callbacks: CALLBACK_NAMES.filter((name) => running.has(name)),
        tables: tablesBuilt(running),
      },
      vocabulary,
      finished: evidence,
      inspect: (line) => all[line - 1] && inspect(all[line - 1], running),
    };
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    return failed(
      limitProblem(
        thrown,
        callbacks && new Code(callbacks.chunks).place(callbacks.machine.budget.stoppedAt),
      ),
    );
  }
}
