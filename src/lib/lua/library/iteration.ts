/** `next`, `pairs` and `ipairs`. As on the phone, none of them looks at a metatable. */
import { ltable, type Table, type Value } from '../fengari.ts';
import { isInPhoneOrder, isSequence, putPositionsFirst } from '../key-order.ts';
import { isNil, NIL, push, withOrigin, type Plain } from '../values.ts';
import { native, type Call } from './native.ts';

export function beginWalk({ machine }: Call, table: Table): void {
  if (table.label) machine.watcher.walked(table);
  if (isInPhoneOrder(table)) return;
  putPositionsFirst(table);
  if (table.strong.size > 1 && !isSequence(table)) machine.quirk('own-key-order');
}

function following(call: Call, table: Table, key: Value): Plain[] {
  const { L } = call;
  push(L, key);
  push(L, undefined);
  if (!ltable.luaH_next(L, table, L.top - 2)) return [undefined];
  const [nextKey, value] = L.stack.slice(L.top - 2, L.top);
  const origins = table.label ? call.machine.watcher.visited(table) : undefined;
  if (origins && nextKey.ttisstring())
    return [withOrigin(nextKey, origins[0]), withOrigin(value, origins[1])];
  // Fengari stores whole keys as 32-bit integers, which must not reach arithmetic.
  return [nextKey.ttisnumber() ? (nextKey.value as number) : nextKey, value];
}

const next = native('next', (call) => {
  const table = call.table(1);
  if (!call.has(2)) beginWalk(call, table);
  return following(call, table, call.at(2));
});

const nextPosition = native('ipairs', (call) => {
  const position = call.int(2) + 1;
  const value = ltable.luaH_getint(call.table(1), position | 0);
  return isNil(value) ? [] : [position, value];
});

export const iteration = {
  next,
  pairs: native('pairs', (call) => [next, call.table(1), NIL]),
  ipairs: native('ipairs', (call) => {
    call.machine.counted(call.table(1), 'ipairs');
    return [nextPosition, call.table(1), 0];
  }),
};
