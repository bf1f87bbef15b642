/** Reading and filling tables, without metamethods. */
import { encode } from '../bytes.ts';
import type { LuaString, Plain, Table, Value } from '../value.ts';
import { lobject, ltable, Tag } from './fengari.ts';
import type { Entry, RawTable, Slot, Thread } from './fengari.ts';
import { noteStore } from './layout.ts';
import { toSlot } from './slots.ts';
import { ByteString } from './strings.ts';

export type Fields = Pick<RawTable, 'strong' | 'f' | 'l'>;

export const rawTable = (table: Table): RawTable => table as RawTable;

/** A class, because V8 would learn from the long-lived library tables to put a literal's objects in old space. */
class Field implements Entry {
  readonly key: Slot;
  readonly value: Slot;
  p: Entry | undefined;
  n: Entry | undefined = undefined;

  constructor(key: ByteString, value: Plain, previous: Entry | undefined) {
    this.key = new lobject.TValue(Tag.string, key);
    this.value = toSlot(value);
    this.p = previous;
  }
}

/** Adds a string key that the table does not have yet. */
export function appendField(table: Fields, key: ByteString, value: Plain): void {
  const entry = new Field(key, value, table.l);
  if (table.l) table.l.n = entry;
  else table.f = entry;
  table.l = entry;
  table.strong.set(key.hash, entry);
}

export const addField = (table: Table, key: LuaString, value: Plain): void =>
  appendField(rawTable(table), key as ByteString, value);

export function newTable(L: Thread, fields: Record<string, Plain> = {}): RawTable {
  const table = new ltable.Table(L);
  // Fengari caches in `flags` which metamethods a table lacks, and starts by assuming all.
  table.flags = 0;
  for (const name in fields) appendField(table, new ByteString(encode(name)), fields[name]);
  return table;
}

export function field(table: Table, name: string | LuaString): Value {
  const { hash } = typeof name === 'string' ? new ByteString(name) : (name as ByteString);
  return rawTable(table).strong.get(hash)?.value ?? lobject.luaO_nilobject;
}

export const sizeOf = (table: Table): number => rawTable(table).strong.size;

export const itemAt = (table: Table, position: number): Value =>
  ltable.luaH_getint(rawTable(table), position);

export function setItem(table: Table, position: number, item: Value): void {
  noteStore(rawTable(table), { value: position }, item as Slot);
  ltable.luaH_setint(rawTable(table), position, item as Slot);
}

/** A table of `items` that, like a constructor's, has all of them in its array part. */
export function fillArray(table: Table, items: Value[]): void {
  items.forEach((item, index) => ltable.luaH_setint(rawTable(table), index + 1, item as Slot));
  Object.assign(rawTable(table), { hasHashPart: true, mayHaveGap: true });
}

export const isScattered = (table: Table): boolean => rawTable(table).isScattered === true;

export function* entries(table: Table): Generator<{ key: Value; value: Value }> {
  for (let entry = rawTable(table).f; entry; entry = entry.n) yield entry;
}
