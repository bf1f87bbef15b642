/** Making and reading Fengari's values directly, which is several times faster than its stack API. */
import { decode, encode, fromArray, part, toArray } from './bytes.ts';
import { lobject, lstring, ltable, Tag } from './fengari.ts';
import type { Entry, LuaString, NativeFunction, Table, Thread, Value } from './fengari.ts';
import { numberText, readNumber } from './numbers.ts';

const { TValue } = lobject;
export const NIL = lobject.luaO_nilobject;

/**
 * Fengari both looks up and orders strings by their hash. Flipping each byte's top bit gives a
 * hash that cannot collide and that sorts as the phone does, by signed byte.
 */
export function signedOrderKey(bytes: string): string {
  if (bytes.length > 64) return fromArray(toArray(bytes).map((byte) => byte ^ 0x80));
  let key = '';
  for (let at = 0; at < bytes.length; at++) key += String.fromCharCode(bytes.charCodeAt(at) ^ 0x80);
  return key;
}

/** A Fengari string that makes its byte array, the costly part, only if the VM asks for it. */
export class ByteString implements LuaString {
  readonly bytes: string;
  private array: Uint8Array | undefined = undefined;
  private key: string | undefined = undefined;

  constructor(bytes: string) {
    this.bytes = bytes;
  }
  get realstring(): Uint8Array {
    return (this.array ??= toArray(this.bytes));
  }
  get hash(): string {
    return (this.key ??= signedOrderKey(this.bytes));
  }
  tsslen(): number {
    return this.bytes.length;
  }
}
Object.setPrototypeOf(ByteString.prototype, lstring.TString.prototype);

/** What library code may hand to Lua. A string is bytes, not text. */
export type Plain =
  Value | Table | ByteString | NativeFunction | string | number | boolean | undefined;

export function toValue(plain: Plain): Value {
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

export function withOrigin(plain: Plain, origin: unknown): Value {
  const value = toValue(plain);
  value.origin = origin;
  return value;
}

export function push(L: Thread, plain: Plain): void {
  L.stack[L.top++] = toValue(plain);
}

export const stringBytes = (string: LuaString): string =>
  (string.bytes ??= fromArray(string.realstring));
export const bytesOf = (value: Value): string => stringBytes(value.value as LuaString);
export const tableOf = (value: Value): Table | undefined =>
  value.type === Tag.table ? (value.value as Table) : undefined;
export const isNil = (value: Value): boolean => value.type === Tag.nil;

const TYPE_NAMES = [
  'nil',
  'boolean',
  'userdata',
  'number',
  'string',
  'table',
  'function',
  'userdata',
  'thread',
] as const;
export type TypeName = (typeof TYPE_NAMES)[number];
export const typeName = (value: Value): TypeName => TYPE_NAMES[value.ttnov()];

/** A string's bytes, or a number's digits. */
export function asBytes(value: Value): string | undefined {
  if (value.ttisstring()) return bytesOf(value);
  return value.ttisnumber() ? numberText(value.value as number) : undefined;
}

/** A number, or a string that reads as one. The phone has no negative zero. */
export function asNumber(value: Value): number | undefined {
  if (value.ttisnumber()) return (value.value as number) + 0;
  return value.ttisstring() ? readNumber(bytesOf(value)) : undefined;
}

/** Any value as the app turns it into text, which ignores `__tostring`. */
export function rawBytes(value: Value): string {
  if (isNil(value)) return 'nil';
  if (value.type === Tag.boolean) return String(value.value);
  const { id = 0 } = value.value as { id?: number };
  return asBytes(value) ?? `${typeName(value)}: ${id.toString(16).padStart(8, '0')}`;
}

/** Cut after `most` bytes, for text that only describes the value. */
export function rawText(value: Value, most = Infinity): string {
  const bytes = rawBytes(value);
  return bytes.length > most ? `${decode(part(bytes, 0, most))}…` : decode(bytes);
}

export const field = (table: Table, name: string): Value =>
  table.strong.get(signedOrderKey(name))?.value ?? NIL;

/** A class, because V8 would learn from the long-lived library tables to put a literal's objects in old space. */
class Field implements Entry {
  readonly key: Value;
  readonly value: Value;
  p: Entry | undefined;
  n: Entry | undefined = undefined;

  constructor(key: ByteString, value: Plain, previous: Entry | undefined) {
    this.key = new TValue(Tag.string, key);
    this.value = toValue(value);
    this.p = previous;
  }
}

/** Adds a string key that the table does not have yet. */
export function addField(
  table: Pick<Table, 'strong' | 'f' | 'l'>,
  key: ByteString,
  value: Plain,
): void {
  const entry = new Field(key, value, table.l);
  if (table.l) table.l.n = entry;
  else table.f = entry;
  table.l = entry;
  table.strong.set(key.hash, entry);
}

export function newTable(L: Thread, fields: Record<string, Plain> = {}): Table {
  const table = new ltable.Table(L);
  // Fengari caches in `flags` which metamethods a table lacks, and starts by assuming all.
  table.flags = 0;
  for (const name in fields) addField(table, new ByteString(encode(name)), fields[name]);
  return table;
}

export function* entries(table: Table): Generator<Entry> {
  for (let entry = table.f; entry; entry = entry.n) yield entry;
}

export function metamethod(L: Thread, value: Value, name: string): Value {
  const metatable = tableOf(value)?.metatable ?? L.l_G.mt[value.ttnov()];
  return metatable ? field(metatable, name) : NIL;
}
