/** Makes a failing case as small as it can be and still fail. */
import { isFair } from './made-up-tasks.ts';
import type { Corner } from './exercise.ts';

/** Removes stretches of the items, long ones first, for as long as the rest still fails. */
function fewest<Item>(items: Item[], fails: (some: Item[]) => boolean): Item[] {
  let kept = items;
  for (let size = Math.ceil(kept.length / 2); size >= 1; size = size > 1 ? Math.ceil(size / 2) : 0)
    for (let from = kept.length - size; from >= 0; from -= size) {
      const rest = [...kept.slice(0, from), ...kept.slice(from + size)];
      if (rest.length > 0 && fails(rest)) kept = rest;
    }
  return kept;
}

/** `lines` are the tasks that were seen to differ, which are mostly enough. */
export function fewestTasks(
  tasks: string[],
  lines: number[],
  fails: (some: string[]) => boolean,
): string[] {
  const named = tasks.filter((_, index) => lines.includes(index + 1));
  return fails(named) ? named : fewest(tasks, fails);
}

/** Plain words stay, so that what is left still reads as a task. */
export function fewestParts(
  tasks: string[],
  corners: Corner[] | undefined,
  fails: (some: string[]) => boolean,
): string[] {
  const kept = [...tasks];
  for (const [index, task] of tasks.entries()) {
    const pieces = task.split(' ');
    const isWord = (at: number): boolean => /^[\p{L}\d?]+$/u.test(pieces[at]) && pieces[at] !== 'x';
    let left = [...pieces.keys()];
    for (const at of left.filter((at) => !isWord(at)).reverse()) {
      const fewer = left.filter((other) => other !== at);
      const line = fewer.map((other) => pieces[other]).join(' ');
      const changed = kept.map((old, other) => (other === index ? line : old));
      if (!isFair(line, corners) || !fails(changed)) continue;
      kept[index] = line;
      left = fewer;
    }
  }
  return kept;
}
