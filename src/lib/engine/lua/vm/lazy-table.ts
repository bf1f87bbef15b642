import type { LuaString, Plain } from '../value.ts';
import { ltable, Tag, type Entry, type RawString, type RawTable, type Thread } from './fengari.ts';
import { markPhoneOrder } from './key-order.ts';
import { toSlot } from './slots.ts';
import { stringBytes, type ByteString } from './strings.ts';
import { appendField, type Fields } from './tables.ts';

/** What a table with string keys starts with. */
export interface Contents {
  /** In the phone's visiting order. */
  entries(): [key: LuaString, value: Plain][];
  /** `key` is in bytes. A table that it gives must be the same one each time. */
  at(key: string): Plain;
}

/** Contents may search for a key, so a table that is read often is filled after all. */
const MOST_PEEKS = 16;

const lookUpFilled = ltable.luaH_get;

/**
 * A Fengari table that is filled only when it is walked or changed. Every call gets four fresh
 * tables, and most callbacks just look up a key or two.
 */
export class LazyTable implements RawTable {
  readonly id: number;
  readonly label: string;
  metatable: RawTable | null = null;
  flags = 0;
  phoneOrderTo: Entry | undefined = undefined;
  private readonly contents: Contents;
  private peeks = 0;
  private fields: Fields | undefined = undefined;
  private removed: Map<unknown, Entry> | undefined = undefined;

  constructor(L: Thread, label: string, contents: Contents) {
    this.id = L.l_G.id_counter++;
    this.label = label;
    this.contents = contents;
  }

  /** Takes the place of Fengari's own lookup, for every table. */
  static lookUp: typeof lookUpFilled = (L, table, key) =>
    table instanceof LazyTable &&
    key.type === Tag.string &&
    !table.fields &&
    table.peeks++ < MOST_PEEKS
      ? toSlot(table.contents.at(stringBytes(key.value as RawString)))
      : lookUpFilled(L, table, key);

  get strong(): Fields['strong'] {
    return this.filled().strong;
  }
  get f(): Entry | undefined {
    return this.filled().f;
  }
  set f(entry: Entry | undefined) {
    this.filled().f = entry;
  }
  get l(): Entry | undefined {
    return this.filled().l;
  }
  set l(entry: Entry | undefined) {
    this.filled().l = entry;
  }
  /** Where Fengari keeps removed keys, so that `next` can go on from one. */
  get dead_strong(): Map<unknown, Entry> {
    return (this.removed ??= new Map());
  }

  private filled(): Fields {
    if (!this.fields) {
      this.fields = { strong: new Map(), f: undefined, l: undefined };
      for (const [key, value] of this.contents.entries())
        appendField(this.fields, key as ByteString, value);
      markPhoneOrder(this);
    }
    return this.fields;
  }
}
