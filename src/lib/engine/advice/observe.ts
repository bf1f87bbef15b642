/** Runs a setup under the eye of an observer, and gathers all that the rules read. */
import { Code } from '../code/code.ts';
import { Flow } from '../code/flow.ts';
import type { Callbacks, Cursor } from '../simpletask/callbacks.ts';
import { drawScreen, type Setup } from '../simpletask/screen.ts';
import { startSession, type SessionOptions } from '../simpletask/session.ts';
import { carriesState, storesAfterSorting, warmUpsOf, withRoomFor } from '../simpletask/settle.ts';
import { oncePerFile } from '../todotxt/once-per-file.ts';
import { Observer } from './observer.ts';
import { excerptOf, Reruns } from './reruns.ts';
import type { Evidence } from './rule.ts';
import { Explorer } from './trial/explore.ts';
import { vocabularyOf, type Vocabulary } from './vocabulary.ts';

/** Made-up tasks are few, so a trial that takes more steps than this is stuck. */
const TRIAL_STEPS = 8_000_000;

export interface Hooks {
  /** Hears of the state before anything runs in it. */
  onStart?(callbacks: Callbacks): void;
  tick?(): void;
}

export function watch(
  setup: Setup,
  options: SessionOptions,
  { onStart, tick }: Hooks = {},
): Pick<Evidence, 'setup' | 'screen' | 'callbacks' | 'seen'> {
  const cursor: Cursor = { line: 0, callback: undefined };
  const seen = new Observer(cursor, options.calendar);
  const callbacks = startSession({
    ...options,
    cursor,
    watcher: seen,
    lineCount: setup.file.length,
  });
  onStart?.(callbacks);
  return { setup, seen, callbacks, screen: drawScreen(setup, callbacks, tick) };
}

/** `vocabulary` is for a setup that has only a part of the file. */
export function observe(
  given: Setup,
  oneRefresh: SessionOptions,
  hooks?: Hooks,
  vocabulary?: Vocabulary,
): Evidence {
  const first = watch({ ...given, warmUps: undefined }, oneRefresh, hooks);
  // A counter may run out only on the whole file. Notes from `onSort` act the same on a part of it.
  const file = (): Setup['file'] =>
    storesAfterSorting(first.callbacks) ? given.file : excerptOf(given.file);
  const warmUps = carriesState(first.callbacks)
    ? warmUpsOf({ ...first.setup, file: file() }, oneRefresh)
    : undefined;
  const setup = { ...given, warmUps };
  const options = warmUps ? withRoomFor(warmUps + 1, oneRefresh) : oneRefresh;
  const run = warmUps ? watch(setup, options, hooks) : { ...first, setup };
  const code = new Code(run.callbacks.chunks);
  const flow = new Flow(code);
  const trialOptions = {
    ...options,
    allowance: { ...options.allowance, steps: TRIAL_STEPS },
  };
  return {
    ...run,
    code,
    flow,
    options,
    vocabulary: vocabulary ?? oncePerFile(run.screen.tasks, vocabularyOf),
    reruns: new Reruns(setup, options),
    trial: new Explorer({ setup, code, flow, options: trialOptions }),
  };
}
