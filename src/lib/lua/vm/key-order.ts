/** The order in which `pairs` and `next` visit a table that a script has built. */
import type { Table } from '../value.ts';
import type { Entry } from './fengari.ts';
import { entries, rawTable } from './tables.ts';

const position = ({ key }: Entry): number =>
  Number.isInteger(key.value) && (key.value as number) > 0 ? (key.value as number) : Infinity;

/**
 * Fengari visits keys as they were added, and fills `{1, 2, 3}` backwards. This puts positions
 * first and in order, looking only at what was added since the last time.
 */
export function putPositionsFirst(given: Table): void {
  const table = rawTable(given);
  const stillThere = table.orderedTo?.value !== undefined;
  let entry = stillThere ? table.orderedTo : table.f;
  while (entry?.n && position(entry) <= position(entry.n)) entry = entry.n;

  if (entry?.n) {
    const sorted = ([...entries(table)] as Entry[]).sort((a, b) => position(a) - position(b) || 0);
    sorted.forEach((item, index) => {
      item.p = sorted[index - 1];
      item.n = sorted[index + 1];
    });
    table.f = sorted[0];
    table.l = sorted.at(-1);
  }
  table.orderedTo = table.l;
}

/** Whether the keys are exactly 1 to n. The table must have its positions first. */
export function isSequence(table: Table): boolean {
  const { l: last, strong } = rawTable(table);
  return !last || position(last) === strong.size;
}

/** Says that the keys so far were added in the order that the phone visits them. */
export function markPhoneOrder(table: Table): void {
  rawTable(table).phoneOrderTo = rawTable(table).l;
}

/** False once the script has added a key. `l` is read first, because that fills a lazy table. */
export const isInPhoneOrder = (table: Table): boolean =>
  rawTable(table).l === rawTable(table).phoneOrderTo;
