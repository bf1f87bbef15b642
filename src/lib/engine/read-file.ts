/** Reads todo.txt into tasks, and remembers the last large one, so that editing a script does not read it again. */
import { LimitExceeded, LIMITS, megabytes, thousands } from './limits.ts';
import { Pool } from './todotxt/pool.ts';
import { readTask, splitLines, type Task } from './todotxt/task.ts';

/** A shorter file is read in no time, and must not push a long one out. */
const WORTH_KEEPING = 200;

let last: { todo: string; tasks: readonly Task[] } | undefined;

/** `added` counts the new tasks, which share the limit. `onRead` hears how many lines there are, once for each. */
export function readFile(
  todo: string,
  added: number,
  onRead: (lines: number) => void,
): readonly Task[] {
  if (todo.length > LIMITS.todoCharacters)
    throw new LimitExceeded(
      'size',
      `todo.txt is past the size limit of ${megabytes(LIMITS.todoCharacters)}`,
    );
  const known = last?.todo === todo ? last.tasks : undefined;
  const lines = known ? [] : splitLines(todo, LIMITS.lines + 2);
  if ((known ?? lines).length + added > LIMITS.lines)
    throw new LimitExceeded(
      'size',
      `todo.txt is past the size limit of ${thousands(LIMITS.lines)} lines`,
    );
  if (known) return known;

  if (lines.length >= WORTH_KEEPING) last = undefined;
  const pool = new Pool();
  const tasks = lines.map((line, index) => {
    onRead(lines.length);
    return readTask(line, index + 1, pool);
  });
  if (lines.length >= WORTH_KEEPING) last = { todo, tasks };
  return tasks;
}
