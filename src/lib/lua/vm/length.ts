import type { Host } from '../host.ts';
import { ltable, type RawTable } from './fengari.ts';

/** The length of a table with gaps depends on LuaJ's memory layout, which is not copied. */
export function lengthOf(host: Host, table: RawTable): number {
  const length = ltable.luaH_getn(table);
  const others = table.strong.size - length;
  if (others === 0) return length;
  let positions = 0;
  let scanned = 0;
  // New keys are last, and a long array with a few named keys should not be read through each time.
  for (let entry = table.l; entry && scanned < Math.abs(others) + 64; entry = entry.p, scanned++) {
    const key = entry.key.value;
    if (Number.isInteger(key) && (key as number) > length) positions++;
  }
  host.budget.work(scanned);
  if (others < 0 || positions > 0) host.differs('length-with-holes');
  return length;
}
