/** Runs a finished run's script again, traced and in a state of its own, and records the calls about one task. */
import { instrument } from '../code/instrument.ts';
import { CALLBACK_NAMES, type CallbackName } from '../simpletask/callback-facts.ts';
import type { Cursor } from '../simpletask/callbacks.ts';
import { drawScreen } from '../simpletask/screen.ts';
import { startSession, withinLimits } from '../simpletask/session.ts';
import type { FinishedRun } from './finished-run.ts';
import { Recording } from './recording.ts';

/** The app's order. */
const ORDER: CallbackName[] = [
  'onAdd',
  'onSort',
  'onTextSearch',
  'onFilter',
  'onGroup',
  'onDisplay',
];
/** Tracing makes a script several times slower. */
const SLOWER = 4;

export function replay(
  { setup, options, screen, callbacks: real, code }: FinishedRun,
  line: number,
): Map<CallbackName, Recording> {
  const asked = ORDER.filter((name) => real.logs[name]?.answers[line] !== undefined);
  const recordings = new Map(asked.map((name) => [name, new Recording()]));
  const cursor: Cursor = { line: 0, callback: undefined };
  let isDrawn = !setup.warmUps;
  const rewriter = instrument(
    code,
    (node, moment, values) =>
      void (
        isDrawn &&
        cursor.line === line &&
        cursor.callback &&
        recordings.get(cursor.callback)?.note(node, moment, values)
      ),
    true,
  );

  withinLimits(() => {
    if (asked.length === 0) return;
    const allowance = {
      ...options.allowance,
      steps: SLOWER * options.allowance.steps,
    };
    const callbacks = startSession({ ...options, allowance, cursor, rewriter });
    // A script that remembers earlier tasks must meet them again. Any other needs only this one.
    if (
      setup.warmUps ||
      asked.includes('onAdd') ||
      CALLBACK_NAMES.some((name) => real.logs[name]?.stores)
    )
      // Only the refresh that is drawn ticks, so those before it are not recorded.
      return void drawScreen(setup, callbacks, () => (isDrawn = true));
    drawScreen({ ...setup, file: [], add: [] }, callbacks);
    for (const name of asked)
      callbacks.ask(
        name,
        screen.tasks[line - 1],
        name === 'onTextSearch' ? setup.settings.search : undefined,
      );
  });
  return recordings;
}
