/** Which tasks an edit has brought into the list, and which it has taken out. */
import type { Outcome } from './outcome.ts';

export interface ListChange {
  added: Set<number>;
  removed: Set<number>;
}

/** Undefined if there is none, or if lines came or went so that the two cannot be compared. */
export function listChange(before: Outcome | undefined, after: Outcome): ListChange | undefined {
  const [old, fresh] = [before?.list?.shownLines, after.list?.shownLines];
  if (old === undefined || old.length !== fresh?.length || old === fresh) return undefined;
  const change: ListChange = { added: new Set(), removed: new Set() };
  for (let index = 0; index < old.length; index++)
    if (old[index] !== fresh[index])
      change[fresh[index] === '1' ? 'added' : 'removed'].add(index + 1);
  return change;
}
