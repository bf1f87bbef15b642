/** What a library function may ask of the Lua state that it runs in. */
import type { Budget } from './budget.ts';
import type { Calendar } from './calendar.ts';
import type { Plain, Table, Value } from './value.ts';
import type { Difference, Quirk, Watcher } from './watcher.ts';

export interface Output {
  printed: string[];
  toasts: string[];
  logs: string[];
}

export interface Host {
  /** Seconds since 1970. The clock stands still during a run. */
  readonly now: number;
  readonly calendar: Calendar;
  readonly watcher: Watcher;
  readonly budget: Budget;
  readonly globals: Table;
  readonly output: Output;
  /** Counts random draws, and assignments that outlast the call that made them. */
  lastingWrites: number;
  /** Counts prints, toasts and logs. */
  outputs: number;

  newTable(fields?: Record<string, Plain>): Table;
  metatableOf(value: Value): Table | undefined;
  metamethod(value: Value, name: string): Value;
  rawGet(table: Table, key: Value): Value;
  rawSet(table: Table, key: Value, value: Value): void;
  /** Without `__len`. */
  lengthOf(table: Table): number;
  /** Bytes as text. */
  decode(bytes: string): string;
  /** A value on its way out of Lua, to the screen or the log. */
  show(value: Value): string;

  noteWrite(target: Value): void;
  counted(table: Table, how: string): void;
  /** Gives 0, or in a trial of this difference which of the other ways to take. */
  differs(difference: Difference, detail?: string): number;
  quirk(quirk: Quirk, detail?: string, value?: Value): void;
}
