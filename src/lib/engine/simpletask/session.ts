/** Starts a fresh Lua state with the app's callbacks around it. */
import { LimitExceeded } from '../limits.ts';
import { Machine } from '../lua/machine.ts';
import type { StateOptions } from '../lua/vm/index.ts';
import { NO_WATCHER } from '../lua/watcher.ts';
import { Callbacks, type Cursor, type Rewriter } from './callbacks.ts';

export type SessionOptions = Omit<StateOptions, 'watcher'> &
  Partial<Pick<StateOptions, 'watcher'>> & {
    cursor?: Cursor;
    lineCount?: number;
    rewriter?: Rewriter;
  };

export function startSession({
  watcher = NO_WATCHER,
  cursor = { line: 0, callback: undefined },
  lineCount = 1,
  rewriter,
  ...options
}: SessionOptions): Callbacks {
  return new Callbacks(new Machine({ ...options, watcher }), cursor, lineCount, rewriter);
}

/** For work on the side, which a limit ends without ending the run. */
export function withinLimits<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return undefined;
    throw thrown;
  }
}
