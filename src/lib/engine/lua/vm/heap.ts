/** Estimates the memory that a script still holds. JavaScript offers no way to ask. */
import { COST, stringCost } from '../costs.ts';
import { Tag } from './fengari.ts';
import type { Closure, NativeFunction, RawTable, Slot, Thread } from './fengari.ts';
import { bytesOf } from './values.ts';

export function liveBytes(roots: Slot[]): number {
  const seen = new Set<unknown>();
  const waiting: Slot[] = [];
  let total = 0;

  const reach = (value: Slot | undefined): void => {
    if (!value?.value || value.ttisnumber() || value.type === Tag.boolean) return;
    const length = value.ttisstring() ? bytesOf(value).length : undefined;
    // Short strings are counted at each use, which is cheaper than remembering them.
    if (length !== undefined && length < 100) total += stringCost(length);
    else if (!seen.has(value.value)) {
      seen.add(value.value);
      if (length === undefined) waiting.push(value);
      else total += stringCost(length);
    }
  };
  const reachTable = (first: RawTable): void => {
    for (
      let table: RawTable | null = first;
      table;
      table = seen.has(table.metatable) ? null : table.metatable
    ) {
      seen.add(table);
      total += COST.table + COST.entry * table.strong.size;
      for (let entry = table.f; entry; entry = entry.n) {
        reach(entry.key);
        reach(entry.value);
      }
    }
  };

  roots.forEach(reach);
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.type === Tag.table) reachTable(next.value as RawTable);
    else if (next.type === Tag.closure) {
      const { upvals, p } = next.value as Closure;
      total +=
        COST.closure +
        COST.slot * upvals.length +
        (seen.has(p) ? 0 : COST.instruction * p.code.length);
      seen.add(p);
      upvals.forEach(reach);
      p.k.forEach(reach);
    } else if (next.type === Tag.thread) {
      const { stack, top } = next.value as Thread;
      total += COST.thread + COST.slot * top;
      stack.slice(0, top).forEach(reach);
    } else if (next.type === Tag.native) {
      total += COST.closure;
      (next.value as NativeFunction).holds?.forEach(reach);
    }
  }
  return total;
}
