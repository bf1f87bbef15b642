/** One refresh of the list: sort, load the script, filter, head, display. */
import type { Task } from '../todotxt/task.ts';
import type { AppSettings } from './app-settings.ts';
import type { Callbacks } from './callbacks.ts';
import type { Settings } from './filter.ts';
import { readAhead } from './read-ahead.ts';
import { builtInHeading, builtInText, taskRow, withHeadings, type Row } from './rows.ts';
import type { SortContext } from './sort-keys.ts';
import { sortTasks } from './sort.ts';
import { exclusionTest, type Exclusion } from './visibility.ts';

export interface Scene {
  tasks: readonly Task[];
  settings: Settings;
  app: Required<AppSettings>;
  context: SortContext;
  /** Tasks whose rows get no text, as if they were never scrolled to. */
  outOfView?: ReadonlySet<Task>;
  /**
   * For a rerun that tests what depends on `onSort`. `first-pick` sorts before any script is loaded,
   * as the app does after another filter. The other two sort once more, and drop that order.
   */
  sorting?: 'first-pick' | 'twice' | 'also-after-load';
}

export interface List {
  rows: Row[];
  /** The tasks in `rows`, and the heading text of each. */
  shown: Task[];
  headings: string[];
  leftOut: { line: number; source: string; reason: Exclusion }[];
}

export const PASSES_OVER_TASKS = 4;

/**
 * The app sorts before it loads the script, so with the script of the refresh before. A first
 * refresh here loads it beforehand too, to give the order that the app settles on, and skips the
 * second load if `onSort` stored nothing. The app also calls `onSort`
 * at every comparison and `onDisplay` at every scroll; here each is called once a task.
 * `tick` is called up to PASSES_OVER_TASKS times for each task.
 */
export function refresh(
  { tasks, settings, app, context, outOfView, sorting }: Scene,
  callbacks: Callbacks,
  tick?: () => void,
): List {
  const visit = <Result>(some: readonly Task[], step: (task: Task) => Result): Result[] =>
    some.map((task, index) => {
      tick?.();
      readAhead(some, index);
      return step(task);
    });
  const load = (): void => void (settings.useScript && callbacks.load('script', settings.script));
  const luaKey = (task: Task): string => {
    tick?.();
    return callbacks.ask('onSort', task)?.text ?? '';
  };
  const sort = (): readonly Task[] =>
    sortTasks(tasks, settings.sorts, context, callbacks.has('onSort') ? luaKey : undefined);

  const loadsEarly = !callbacks.chunks.script && sorting !== 'first-pick';
  const forgetEarlyLoad = loadsEarly ? callbacks.forgettable(load) : undefined;
  const sorted = sort();
  if (sorting === 'twice') sort();
  if (!loadsEarly || callbacks.logs.onSort?.stores) {
    forgetEarlyLoad?.();
    load();
  }
  if (sorting === 'also-after-load') sort();

  const excludes = exclusionTest(settings, context, callbacks);
  const shown: Task[] = [];
  const leftOut: List['leftOut'] = [];
  visit(sorted, (task) => {
    const reason = excludes(task);
    if (!reason) shown.push(task);
    else if (reason !== 'blank') leftOut.push({ line: task.line, source: task.source, reason });
  });

  const headingOf = builtInHeading(settings.sorts, context);
  const headings = visit(shown, (task) => callbacks.ask('onGroup', task)?.text ?? headingOf(task));
  const textOf = builtInText(settings, app.datesOnOwnLine);
  const taskRows = visit(shown, (task) =>
    taskRow(
      task,
      outOfView?.has(task) ? '' : (callbacks.ask('onDisplay', task)?.text ?? textOf(task)),
      settings,
      app.datesOnOwnLine,
    ),
  );
  leftOut.sort((a, b) => a.line - b.line);
  return { rows: withHeadings(taskRows, headings), shown, headings, leftOut };
}
