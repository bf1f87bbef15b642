import { oncePerVariant } from '../todotxt/once-per-file.ts';
import type { Task } from '../todotxt/task.ts';
import { readAhead } from './read-ahead.ts';
import { SORT_KEYS, type SortContext, type SortKey } from './sort-keys.ts';
import { activeSorts, withoutRepeats, type Sort } from './sort-order.ts';

function sortAfresh(
  tasks: readonly Task[],
  sorts: Sort[],
  context: SortContext,
  luaKey?: (task: Task) => string,
): Task[] {
  const steps = withoutRepeats(activeSorts(sorts)).flatMap(({ key, reversed }) => {
    const keyOf = key === 'by_lua' ? luaKey : SORT_KEYS[key as SortKey].key;
    return keyOf ? [{ keyOf, reversed }] : [];
  });
  const sorted: Task[] = [];

  // Splitting into groups of equal keys leaves only the distinct keys to compare.
  const place = (tied: readonly Task[], depth: number): void => {
    if (tied.length < 2 || depth === steps.length) {
      for (const task of tied) sorted.push(task);
      return;
    }
    const { keyOf, reversed } = steps[depth];
    // Most texts belong to one task, which then needs no array.
    const groups = new Map<string, Task | Task[]>();
    tied.forEach((task, index) => {
      readAhead(tied, index);
      const key = keyOf(task, context);
      const group = groups.get(key);
      if (Array.isArray(group)) group.push(task);
      else groups.set(key, group ? [group, task] : task);
    });
    const keys = [...groups.keys()].sort();
    for (const key of reversed ? keys.reverse() : keys) {
      const group = groups.get(key) ?? [];
      if (Array.isArray(group)) place(group, depth + 1);
      else sorted.push(group);
    }
  };

  const backwards = sorts.find(({ key }) => key === 'file_order')?.reversed;
  place(backwards ? [...tasks].reverse() : tasks, 0);
  return sorted;
}

/**
 * Sorts stably. `luaKey` is absent without an `onSort`. As in the app, it is asked only about
 * tasks that the keys above it leave tied.
 */
export function sortTasks(
  tasks: readonly Task[],
  sorts: Sort[],
  context: SortContext,
  luaKey?: (task: Task) => string,
): readonly Task[] {
  if (luaKey && activeSorts(sorts).some(({ key }) => key === 'by_lua'))
    return sortAfresh(tasks, sorts, context, luaKey);
  return oncePerVariant(tasks, sortTasks, JSON.stringify([sorts, context]), () =>
    sortAfresh(tasks, sorts, context),
  );
}
