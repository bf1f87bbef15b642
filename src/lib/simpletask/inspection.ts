/** What a reader sees on picking a task. */
import type { NamedSnapshot } from '../lua/snapshot.ts';
import { snapshot } from '../lua/take-snapshot.ts';
import type { TypeName } from '../lua/value.ts';
import { toValue } from '../lua/vm/index.ts';
import { cutLine, type Piece } from '../todotxt/pieces.ts';
import type { Task } from '../todotxt/task.ts';
import { CALLBACK_NAMES, type CallbackName } from './callback-facts.ts';
import type { Callbacks } from './callbacks.ts';

export interface Inspection {
  pieces: Piece[];
  /** `t`, `f` and `e`. */
  arguments: NamedSnapshot[];
  /** For each callback that takes a task and is defined. */
  answers: {
    callback: CallbackName;
    answer: { type: TypeName; text: string } | 'error' | 'not called';
  }[];
}

const MOST_PIECES = 200;

export function inspect(task: Task, callbacks: Callbacks): Inspection {
  const values = callbacks.arguments
    .of(task)
    .map((plain, index) => ({ name: 'tfe'[index], value: toValue(plain) }));
  const answers = CALLBACK_NAMES.flatMap((callback): Inspection['answers'] => {
    const answer = callbacks.logs[callback]?.answers[task.line];
    if (typeof answer === 'object')
      return [{ callback, answer: { type: answer.type, text: answer.text } }];
    const takesEveryTask = callback.startsWith('on') && callback !== 'onAdd';
    return answer || (takesEveryTask && callbacks.has(callback))
      ? [{ callback, answer: answer ?? 'not called' }]
      : [];
  });
  return {
    pieces: cutLine(task.source).slice(0, MOST_PIECES),
    arguments: snapshot(values),
    answers,
  };
}
