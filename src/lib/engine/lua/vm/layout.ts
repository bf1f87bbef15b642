/**
 * LuaJ keeps a table in an array part and a hash part, and `pairs`, `table.sort` and `#` depend on
 * which holds a position. That is not copied. This tracks when it is certain: a position is in the
 * array part if it was listed in a constructor, or appended before the table had a hash part.
 */
import type { Host } from '../host.ts';
import { ltable, Tag, type RawTable, type Slot } from './fengari.ts';

const isPosition = (key: unknown): key is number => Number.isInteger(key) && (key as number) > 0;
const has = (table: RawTable, position: number): boolean => table.strong.has(position);

/** Call before `table[key] = value`. */
export function noteStore(table: RawTable, { value: key }: Pick<Slot, 'value'>, value: Slot): void {
  const isRemoval = value.type === Tag.nil;
  if (!isPosition(key)) table.hasHashPart ||= !isRemoval;
  else if (isRemoval) table.mayHaveGap ||= has(table, key + 1);
  else if (!has(table, key)) {
    const skips = key > 1 && !has(table, key - 1);
    table.mayHaveGap ||= skips;
    if (skips || table.hasHashPart || table.phoneOrderTo)
      table.isScattered = table.hasHashPart = true;
  }
}

/** Any gap may be taken for the end, and the phone may pick another. */
export function lengthOf(host: Host, table: RawTable): number {
  const length = ltable.luaH_getn(table);
  if (!table.mayHaveGap) return length;
  let [count, last] = [0, 0];
  for (const key of table.strong.keys())
    if (isPosition(key)) [count, last] = [count + 1, Math.max(last, key)];
  host.budget.work(table.strong.size >> 2);
  table.mayHaveGap = count !== last;
  if (table.mayHaveGap) host.differs('length-with-holes');
  return length;
}
