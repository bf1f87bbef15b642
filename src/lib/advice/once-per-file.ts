import type { Task } from '../todotxt/task.ts';

const answers = new WeakMap<readonly Task[], Map<unknown, unknown>>();

/** For what depends on the tasks alone, so that editing a script does not go through them again. */
export function oncePerFile<Answer>(
  tasks: readonly Task[],
  work: (tasks: readonly Task[]) => Answer,
): Answer {
  const known = answers.get(tasks) ?? new Map<unknown, unknown>();
  answers.set(tasks, known);
  if (!known.has(work)) known.set(work, work(tasks));
  return known.get(work) as Answer;
}
