/** `next`, `pairs` and `ipairs`. As on the phone, none of them looks at a metatable. */
import type { Plain, Table, Value } from '../value.ts';
import {
  arrangeKeys,
  isInPhoneOrder,
  isNil,
  isString,
  itemAt,
  native,
  NIL,
  numberOf,
  withOrigin,
  type Call,
} from '../vm/index.ts';

export function beginWalk({ host }: Call, table: Table): void {
  if (table.label) host.watcher.walked(table);
  if (isInPhoneOrder(table)) return;
  arrangeKeys(table, () => host.differs('key-order'));
}

function following(call: Call, table: Table, key: Value): Plain[] {
  const entry = call.entryAfter(table, key);
  if (!entry) return [undefined];
  const [nextKey, value] = entry;
  const origins = table.label ? call.host.watcher.visited(table) : undefined;
  if (origins && isString(nextKey))
    return [withOrigin(nextKey, origins[0]), withOrigin(value, origins[1])];
  // Fengari stores whole keys as 32-bit integers, which must not reach arithmetic.
  return [numberOf(nextKey) ?? nextKey, value];
}

const next = native('next', (call) => {
  const table = call.table(1);
  if (!call.has(2)) beginWalk(call, table);
  return following(call, table, call.at(2));
});

const nextPosition = native('ipairs', (call) => {
  const position = call.int(2) + 1;
  const value = itemAt(call.table(1), position | 0);
  return isNil(value) ? [] : [position, value];
});

export const iteration = {
  next,
  pairs: native('pairs', (call) => [next, call.table(1), NIL]),
  ipairs: native('ipairs', (call) => {
    call.host.counted(call.table(1), 'ipairs');
    return [nextPosition, call.table(1), 0];
  }),
};
