/** Making Fengari's values directly, which is several times faster than its stack API. */
import type { Plain } from '../value.ts';
import { lobject, Tag, type Slot, type Thread } from './fengari.ts';
import { ByteString } from './strings.ts';

/** Fengari's constructor, but with room for an origin, so that V8 sees values of one shape. */
export const TValue = function (this: Slot, type: number, value: unknown): void {
  this.type = type;
  this.value = value;
  this.origin = undefined;
} as unknown as typeof lobject.TValue;
TValue.prototype = lobject.TValue.prototype;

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
