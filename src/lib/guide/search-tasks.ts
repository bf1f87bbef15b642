/** Finds tasks in a finished run by the words of their lines, whether they are shown or left out. */
import type { Run } from '../engine/run.ts';
import type { Row } from '../preview.ts';
import { pageOf, type LeftOut } from './outcome.ts';

export interface FoundTasks {
  /** The first page of each. */
  leftOut: LeftOut[];
  shown: Row[];
  count: number;
}

/** A reader who looks for a task does not remember its capitals or accents. */
const folded = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function searchTasks({ result, finished }: Run, search: string): FoundTasks {
  const words = folded(search).split(/\s+/);
  const matches = (row: Row | LeftOut): boolean => {
    if (!('line' in row)) return false;
    const line = folded(finished?.screen.tasks[row.line - 1]?.source ?? '');
    return words.every((word) => line.includes(word));
  };
  const [leftOut, shown] = [result.leftOut.filter(matches), result.rows.filter(matches)];
  return {
    leftOut: pageOf(leftOut, 0),
    shown: pageOf(shown, 0),
    count: leftOut.length + shown.length,
  };
}
