/** What a reader sees on picking a task. */
import type { NamedSnapshot } from '../lua/snapshot.ts';
import { snapshot } from '../lua/take-snapshot.ts';
import { toValue } from '../lua/vm/index.ts';
import { cutLine, type Piece } from '../todotxt/pieces.ts';
import type { Task } from '../todotxt/task.ts';
import type { Callbacks } from './callbacks.ts';

export interface Inspection {
  pieces: Piece[];
  /** `t`, `f` and `e`. */
  arguments: NamedSnapshot[];
}

const MOST_PIECES = 200;

export function inspect(task: Task, callbacks: Callbacks): Inspection {
  const values = callbacks.arguments
    .of(task)
    .map((plain, index) => ({ name: 'tfe'[index], value: toValue(plain) }));

  return {
    pieces: cutLine(task.source).slice(0, MOST_PIECES),
    arguments: snapshot(values),
  };
}
