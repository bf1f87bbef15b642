import type { LuaString, Plain } from '../value.ts';
import type { Entry, RawTable, Thread } from './fengari.ts';
import { markPhoneOrder } from './key-order.ts';
import type { ByteString } from './strings.ts';
import { appendField } from './tables.ts';

export interface Filling {
  /** Adds a key that the table does not have yet. */
  add(key: LuaString, value: Plain): void;
}

class Contents implements Filling {
  readonly strong = new Map<unknown, Entry>();
  f: Entry | undefined = undefined;
  l: Entry | undefined = undefined;

  add(key: LuaString, value: Plain): void {
    appendField(this, key as ByteString, value);
  }
}

/**
 * A Fengari table that is filled, in the phone's visiting order, when it is first looked into.
 * Every call gets four fresh tables, and most callbacks read only one or two of them.
 */
export class LazyTable implements RawTable {
  readonly id: number;
  readonly label: string;
  metatable: RawTable | null = null;
  flags = 0;
  phoneOrderTo: Entry | undefined = undefined;
  private readonly fill: (table: Filling) => void;
  private contents: Contents | undefined = undefined;
  private removed: Map<unknown, Entry> | undefined = undefined;

  constructor(L: Thread, label: string, fill: (table: Filling) => void) {
    this.id = L.l_G.id_counter++;
    this.label = label;
    this.fill = fill;
  }

  get strong(): Contents['strong'] {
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

  private filled(): Contents {
    if (!this.contents) {
      this.contents = new Contents();
      this.fill(this.contents);
      markPhoneOrder(this);
    }
    return this.contents;
  }
}
