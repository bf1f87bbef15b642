/** The order in which `pairs` and `next` visit a table that a script has built. */
import type { Table } from '../value.ts';
import type { Entry, RawTable } from './fengari.ts';
import { entries, rawTable } from './tables.ts';

const position = ({ key }: Entry): number =>
  Number.isInteger(key.value) && (key.value as number) > 0 ? (key.value as number) : Infinity;

function relink(table: RawTable, order: Entry[]): void {
  order.forEach((entry, index) => {
    entry.p = order[index - 1];
    entry.n = order[index + 1];
  });
  table.f = order[0];
  table.l = order.at(-1);
}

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
    relink(
      table,
      ([...entries(table)] as Entry[]).sort((a, b) => position(a) - position(b) || 0),
    );
  }
  table.orderedTo = table.l;
}

/** Readies a table for `next`. `doubt` is called if the phone's order is not known, and says how to vary it. */
export function arrangeKeys(given: Table, doubt: () => number): void {
  const table = rawTable(given);
  if (table.l && table.variedTo === table.l) return;
  putPositionsFirst(table);
  const isUncertain = (entry: Entry): boolean => table.isScattered || position(entry) === Infinity;
  const turn = table.l?.p && isUncertain(table.l.p) ? doubt() : 0;
  if (!turn) return;

  const all = [...entries(table)] as Entry[];
  const rest = all.splice(all.findIndex(isUncertain));
  relink(table, [...all, ...(turn === 1 ? rest.reverse() : [...rest.slice(1), rest[0]])]);
  table.variedTo = table.l;
  table.orderedTo = undefined;
}

/** Says that the keys so far were added in the order that the phone visits them. */
export function markPhoneOrder(table: Table): void {
  rawTable(table).phoneOrderTo = rawTable(table).l;
}

/** False once the script has added a key. `l` is read first, because that fills a lazy table. */
export const isInPhoneOrder = (table: Table): boolean =>
  rawTable(table).l === rawTable(table).phoneOrderTo;
