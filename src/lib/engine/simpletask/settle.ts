/** How many refreshes the app needs before its list stops changing. */
import type { Task } from '../todotxt/task.ts';
import type { Callbacks } from './callbacks.ts';
import { refresh, type List } from './refresh.ts';
import { drawScreen, type Setup } from './screen.ts';
import { startSession, withinLimits, type SessionOptions } from './session.ts';

const MOST = { warmUps: 3, refreshesOfOneTask: 100 };
/** A change to the tasks refreshes twice, so a list has settled once two more refreshes repeat it. */
const REPEATS = 2;

const rowsOf = ({ rows }: List): string => JSON.stringify(rows);

/** The limits of a session that does the work of several refreshes. */
export const withRoomFor = (refreshes: number, options: SessionOptions): SessionOptions => ({
  ...options,
  allowance: {
    steps: refreshes * options.allowance.steps,
    outputCharacters: refreshes * options.allowance.outputCharacters,
  },
});

export const storesAfterSorting = ({ logs }: Callbacks): boolean =>
  [logs.onTextSearch, logs.onFilter, logs.onGroup, logs.onDisplay].some((log) => log?.stores);

/** Whether a refresh left something for the next: in the globals, or in the script that the next one sorts with. */
export const carriesState = (callbacks: Callbacks): boolean =>
  !!callbacks.machine.sharedWrite || (!!callbacks.logs.onSort && storesAfterSorting(callbacks));

/** Undefined if the list keeps changing, or settles only because a counter or a "seen" table is used up. */
function findWarmUps(
  setup: Setup,
  callbacks: Callbacks,
  fresh: () => Callbacks,
): number | undefined {
  const screen = drawScreen(setup, callbacks);
  const next = (tasks: readonly Task[] = screen.tasks, state = callbacks): List =>
    refresh({ ...screen, tasks }, state);
  const first = rowsOf(screen);
  let settled: List = screen;
  let warmUps = 0;
  for (let done = 1; done <= warmUps + REPEATS; done++) {
    const list = next();
    if (rowsOf(list) === rowsOf(settled)) continue;
    if (done > MOST.warmUps) return undefined;
    [settled, warmUps] = [list, done];
  }
  if (warmUps === 0) return 0;

  // Notes that are passed on and then cleared are gone after some refreshes without tasks.
  for (let done = 0; done < warmUps; done++) next([]);
  if (rowsOf(next()) === first) return warmUps;

  // The state is never reset. It is used up if a task is left out only because it was shown before.
  const staying = new Set(settled.shown);
  const lost = screen.shown.find((task) => !staying.has(task));
  if (!lost) return warmUps;
  if (staying.size === 0) return undefined;
  const alone = fresh();
  drawScreen({ ...setup, file: [], add: [] }, alone);
  for (let done = 0; done < MOST.refreshesOfOneTask; done++)
    if (next([lost], alone).shown.length === 0) return undefined;
  return warmUps;
}

export function warmUpsOf(setup: Setup, options: SessionOptions): number | undefined {
  const fresh = (): Callbacks => startSession(withRoomFor(MOST.warmUps + REPEATS + 2, options));
  return withinLimits(() => findWarmUps(setup, fresh(), fresh));
}
