import { COST } from '../costs.ts';
import type { Table, Value } from '../value.ts';
import {
  asBytes,
  asNumber,
  fillArray,
  isNil,
  isScattered,
  stepsAsText,
  isTruthy,
  itemAt,
  natives,
  NIL,
  setItem,
  toValue,
  type Call,
} from '../vm/index.ts';

function lengthOf(call: Call): number {
  const table = call.table(1);
  const custom = table.metatable ? call.host.metamethod(call.at(1), '__len') : NIL;
  if (isNil(custom)) return call.host.lengthOf(table);
  call.host.differs('table-metamethod');
  return (asNumber(call.invoke(custom, [table])) ?? 0) | 0;
}

function itemsBetween(call: Call, first: number, last: number, each: (item: Value) => void): void {
  const table = call.table(1);
  for (let position = first; position <= last; position++) {
    call.host.budget.work(1);
    const own = itemAt(table, position);
    const item = isNil(own) && table.metatable ? call.index(call.at(1), toValue(position)) : own;
    if (isNil(own) && !isNil(item)) call.host.differs('table-metamethod');
    each(item);
  }
}

/** LuaJ sorts with a binary heap. Another method would leave equal items in another order. */
function heapSort<T>(items: T[], before: (a: T, b: T) => boolean): void {
  const sink = (start: number, size: number): void => {
    let parent = start;
    for (let child = 2 * parent + 1; child < size; child = 2 * parent + 1) {
      if (child + 1 < size && before(items[child], items[child + 1])) child++;
      if (!before(items[parent], items[child])) return;
      [items[parent], items[child]] = [items[child], items[parent]];
      parent = child;
    }
  };
  for (let start = (items.length >> 1) - 1; start >= 0; start--) sink(start, items.length);
  for (let size = items.length - 1; size > 0; size--) {
    [items[0], items[size]] = [items[size], items[0]];
    sink(0, size);
  }
}

/** The end of the unbroken run of items that starts at `position`. */
function firstGap(call: Call, table: Table, position: number): number {
  let gap = position;
  while (!isNil(itemAt(table, gap))) gap++;
  call.host.budget.work(gap - position);
  return gap;
}

export const table = natives('table.', {
  insert(call) {
    const list = call.table(1);
    call.given(2);
    const item = call.at(Math.min(call.count, 3));
    const position = (call.count > 2 && call.int(2)) || lengthOf(call) + 1;
    if (isNil(item)) return [];
    call.host.noteWrite(call.at(1));
    call.host.budget.allocate(COST.entry);
    for (let at = firstGap(call, list, position); at > position; at--)
      setItem(list, at, itemAt(list, at - 1));
    setItem(list, position, item);
    return [];
  },

  remove(call) {
    const list = call.table(1);
    const length = lengthOf(call);
    const position = call.int(2, 0) || length;
    const removed = toValue(itemAt(list, position));
    if (position > length || isNil(removed)) return [];
    call.host.noteWrite(call.at(1));
    const gap = firstGap(call, list, position);
    for (let at = position; at < gap; at++) setItem(list, at, itemAt(list, at + 1));
    return removed;
  },

  concat(call) {
    const { budget } = call.host;
    call.host.counted(call.table(1), 'table.concat');
    const separator = call.count > 1 ? call.string(2) : '';
    const parts: string[] = [];
    let length = 0;
    itemsBetween(
      call,
      call.count > 2 ? call.int(3) : 1,
      call.count > 3 ? call.int(4) : lengthOf(call),
      (item) => {
        const bytes = asBytes(item) ?? call.reject(1, 'only text and numbers in the table', item);
        budget.fitString((length += bytes.length + separator.length));
        budget.work(stepsAsText(item));
        parts.push(bytes);
      },
    );
    budget.makeString(length);
    return parts.join(separator);
  },

  sort(call) {
    const list = call.table(1);
    call.host.counted(list, 'table.sort');
    const comparer = call.has(2) ? call.callable(2) : undefined;
    const items = Array.from({ length: call.host.lengthOf(list) }, (_, index) =>
      toValue(itemAt(list, index + 1)),
    );
    if (items.length > 1 && isScattered(list)) call.host.differs('scattered-array');
    call.host.noteWrite(call.at(1));
    heapSort(items, (a, b) => {
      call.host.budget.work(2);
      if (isNil(a) || isNil(b)) return false;
      return comparer ? isTruthy(call.invoke(comparer, [a, b])) : call.isLess(a, b);
    });
    items.forEach((item, index) => setItem(list, index + 1, item));
    return [];
  },

  pack(call) {
    call.host.budget.allocate(COST.table + COST.entry * call.count);
    const packed = call.host.newTable({ n: call.count });
    fillArray(packed, call.from(1));
    return packed;
  },

  unpack(call) {
    call.host.counted(call.table(1), 'table.unpack');
    const first = call.count > 1 ? call.int(2) : 1;
    const last = call.count > 2 ? call.int(3) : call.host.lengthOf(call.table(1));
    call.host.budget.fitValues(Math.max(0, last - first));
    const items: Value[] = [];
    itemsBetween(call, first, last, (item) => items.push(item));
    return items;
  },
});
