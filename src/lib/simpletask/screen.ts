/** From file to screen, in the app's order: config, new tasks, script, sort, filter, head, display. */
import { floatText } from '../lua/numbers.ts';
import { readTask, type Task } from '../todotxt/task.ts';
import type { Callbacks } from './callbacks.ts';
import type { Settings } from './filter.ts';
import { LuaSort } from './lua-sort.ts';
import { builtInHeading, builtInText, taskRow, withHeadings, type Row } from './rows.ts';
import type { SortContext } from './sort-keys.ts';
import { sortTasks } from './sort.ts';
import { exclusionTest, type Exclusion } from './visibility.ts';

/** All that the app has been given. */
export interface Setup {
  file: readonly Task[];
  add: string[];
  config: string;
  settings: Settings;
}

export interface Screen {
  context: SortContext;
  /** The file's tasks, then the new ones. */
  tasks: readonly Task[];
  rows: Row[];
  /** The tasks in `rows`, and the heading text of each. */
  shown: Task[];
  headings: string[];
  leftOut: { line: number; source: string; reason: Exclusion }[];
  added: string[];
  theme?: string;
  textSize?: number;
  printed: string;
  toasts: string[];
  logs: string[];
}

export const PASSES_OVER_TASKS = 4;

/** `tick` is called up to PASSES_OVER_TASKS times for each task. */
export function drawScreen(
  { file, add, config, settings }: Setup,
  callbacks: Callbacks,
  tick: () => void,
): Screen {
  const { calendar, now, output } = callbacks.machine;
  const context = { today: calendar.dateText(now), createIsThreshold: settings.CREATEISTHRESHOLD };
  const ticking =
    <Result>(step: (task: Task) => Result) =>
    (task: Task): Result => {
      tick();
      return step(task);
    };

  if (config) callbacks.load('config', config);
  const theme = callbacks.ask('theme')?.text;
  const size = callbacks.ask('tasklistTextSize');
  const tasks = [...file];
  const added = add.map((typed) => {
    const line = tasks.length + 1;
    const task = readTask(callbacks.ask('onAdd', readTask(typed, line))?.text ?? typed, line);
    tasks.push(task);
    return task.source;
  });
  if (settings.useScript) callbacks.load('script', settings.script);

  const luaSort = callbacks.has('onSort') ? new LuaSort(callbacks) : undefined;
  const excludes = ticking(exclusionTest(settings, context, callbacks));
  const leftOut: Screen['leftOut'] = [];
  const shown = sortTasks(tasks, settings.sorts, context, luaSort && ticking(luaSort.key)).filter(
    (task) => {
      const reason = excludes(task);
      if (reason && reason !== 'blank')
        leftOut.push({ line: task.line, source: task.source, reason });
      return !reason;
    },
  );

  const headingOf = builtInHeading(settings.sorts, context);
  const headings = shown.map(
    ticking((task) => callbacks.ask('onGroup', task)?.text ?? headingOf(task)),
  );
  const textOf = builtInText(settings);
  const writesBeforeRows = callbacks.machine.lastingWrites;
  const taskRows = shown.map(
    ticking((task) =>
      taskRow(task, callbacks.ask('onDisplay', task)?.text ?? textOf(task), settings),
    ),
  );

  if (callbacks.machine.lastingWrites > writesBeforeRows)
    callbacks.reportDifference('onDisplay', 'display-side-effect');

  const screen: Screen = {
    context,
    tasks,
    rows: withHeadings(taskRows, headings),
    shown,
    headings,
    leftOut: leftOut.sort((a, b) => a.line - b.line),
    added,
    ...(theme !== undefined && { theme }),
    ...(size && { textSize: Number(floatText(size.number ?? 0)) }),
    printed: output.printed.join(''),
    toasts: [...output.toasts],
    logs: [...output.logs],
  };
  luaSort?.reportDifferences();
  return screen;
}
