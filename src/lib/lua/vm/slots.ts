/** Making Fengari's values directly, which is several times faster than its stack API. */
import type { Plain } from '../value.ts';
import { lobject, Tag, type Slot, type Thread } from './fengari.ts';
import { ByteString } from './strings.ts';

const { TValue } = lobject;

export function toSlot(plain: Plain): Slot {
  switch (typeof plain) {
    case 'string':
      return new TValue(Tag.string, new ByteString(plain));
    case 'number':
      return new TValue(Tag.float, plain);
    case 'boolean':
      return new TValue(Tag.boolean, plain);
    case 'undefined':
      return new TValue(Tag.nil, null);
    case 'function':
      return new TValue(Tag.native, plain);
  }
  if (plain instanceof ByteString) return new TValue(Tag.string, plain);
  if (!(plain instanceof TValue)) return new TValue(Tag.table, plain);
  const copy = new TValue(plain.type, plain.value);
  copy.origin = plain.origin;
  return copy;
}

export function push(L: Thread, plain: Plain): void {
  L.stack[L.top++] = toSlot(plain);
}
