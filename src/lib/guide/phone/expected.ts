/** The little of a page's result that a reader compares with the phone. */
import { SAMPLE_TODO } from '../../../content/sample.ts';
import type { PreviewInput, Row } from '../../preview.ts';
import type { Outcome } from '../outcome.ts';

export interface PageResult {
  input: PreviewInput;
  outcome: Outcome;
}

export interface Expected {
  /** Whether it is the reader's own tasks, today. Only then can the phone show the same rows. */
  isOwn: boolean;
  shown?: number;
  firstRows: Row[];
  /** A new task as typed, and as saved. */
  newTask?: { typed: string; saved: string };
}

const MOST_ROWS = 4;

export function expectedFrom({ input, outcome: { list, added } }: PageResult): Expected {
  const firstRows = list?.rows.first.slice(0, MOST_ROWS) ?? [];
  const typed = input.add ?? [];
  const changed = typed.findIndex((line, index) => added[index]?.endsWith(line) === false);
  const example = Math.max(changed, 0);
  return {
    isOwn: input.now === undefined && input.todo !== SAMPLE_TODO,
    shown: list?.shown,
    firstRows: 'heading' in (firstRows.at(-1) ?? {}) ? firstRows.slice(0, -1) : firstRows,
    newTask: added[example] ? { typed: typed[example], saved: added[example] } : undefined,
  };
}
