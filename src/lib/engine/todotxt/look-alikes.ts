import type { Task } from './task.ts';

/** A file this small is quick enough as it is. */
const FEW_TASKS = 300;

/** What a script may treat in a way of its own: each name, and each mix of fields that are present. */
function traitsOf(task: Task): string[] {
  const { lists, tags, priority, completed, isAscii, due, threshold, extensions } = task;
  return [
    ...lists.map((name) => `@${name}`),
    ...tags.map((name) => `+${name}`),
    ...extensions.map(([key, value]) => `${key}:${Number.isNaN(Number(value))}`),
    `names ${Math.min(lists.length, 2)} ${Math.min(tags.length, 2)}`,
    `dates ${!due} ${!threshold} ${!task.createdate} ${!task.completiondate}`,
    `state ${priority} ${completed} ${!due}`,
    `text ${isAscii} ${Math.clz32(task.text.length)}`,
  ];
}

/** The tasks that have no trait of their own, since tasks above them in the file have them all. */
export function lookAlikes(tasks: readonly Task[]): Set<Task> {
  const alike = new Set<Task>();
  if (tasks.length <= FEW_TASKS) return alike;
  const known = new Set<string>();
  for (const [index, task] of tasks.entries()) {
    const before = known.size;
    if (index - alike.size < FEW_TASKS) for (const trait of traitsOf(task)) known.add(trait);
    if (known.size === before) alike.add(task);
  }
  return alike;
}
