/** The order in which `pairs` and `next` visit a table on the phone. */
import type { Entry, Table } from './fengari.ts';
import { entries } from './values.ts';

function keyHash(bytes: string): number {
  const step = (bytes.length >> 5) + 1;
  let hash = bytes.length;
  for (let position = bytes.length; position >= step; position -= step) {
    hash ^= (hash << 5) + (hash >> 2) + bytes.charCodeAt(position - 1);
  }
  return hash;
}

/** Distinct string keys, given in the order they were added to an empty table. */
export function visitingOrder<Key extends { bytes: string }>(keys: readonly Key[]): readonly Key[] {
  if (keys.length < 2) return keys;
  let size = 2;
  let order: { key: Key; hash: number }[] = [];
  // A stable sort by bucket keeps each bucket's own order.
  const visit = () => order.sort((a, b) => (a.hash & (size - 1)) - (b.hash & (size - 1)));
  for (const key of keys) {
    if (order.length === size) {
      order = visit().reverse();
      size *= 2;
    }
    order.push({ key, hash: keyHash(key.bytes) });
  }
  return visit().map(({ key }) => key);
}

const position = ({ key }: Entry): number =>
  Number.isInteger(key.value) && (key.value as number) > 0 ? (key.value as number) : Infinity;

/**
 * Fengari visits keys as they were added, and fills `{1, 2, 3}` backwards. This puts positions
 * first and in order, looking only at what was added since the last time.
 */
export function putPositionsFirst(table: Table): void {
  const stillThere = table.orderedTo?.value !== undefined;
  let entry = stillThere ? table.orderedTo : table.f;
  while (entry?.n && position(entry) <= position(entry.n)) entry = entry.n;

  if (entry?.n) {
    const sorted = [...entries(table)].sort((a, b) => position(a) - position(b) || 0);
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
export const isSequence = (table: Table): boolean =>
  !table.l || position(table.l) === table.strong.size;

/** Says that the keys so far were added in the order that the phone visits them. */
export function markPhoneOrder(table: Table): void {
  table.phoneOrderTo = table.l;
}

/** False once the script has added a key. `l` is read first, because that fills a lazy table. */
export const isInPhoneOrder = (table: Table): boolean => table.l === table.phoneOrderTo;
