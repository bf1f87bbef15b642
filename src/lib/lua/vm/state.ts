/** One Lua state, with all that the libraries, the errors and the steps share. */
import { Budget, type Allowance, type Gauges } from '../budget.ts';
import { decode, hasCutLetter } from '../bytes.ts';
import type { Calendar } from '../calendar.ts';
import type { Fault } from '../fault.ts';
import type { Host, Output } from '../host.ts';
import type { ChunkName, Site } from '../syntax.ts';
import type { Plain, Table, Value, Variable } from '../value.ts';
import type { Difference, Quirk, Watcher } from '../watcher.ts';
import { lauxlib, lobject, ltable, Tag } from './fengari.ts';
import type { Closure, Frame, Prototype, Slot, Thread } from './fengari.ts';
import { liveBytes } from './heap.ts';
import { lengthOf } from './length.ts';
import { localsOf } from './locals.ts';
import { toSlot } from './slots.ts';
import { field, newTable, rawTable } from './tables.ts';
import { NIL, rawBytes, tableOf } from './values.ts';

export interface StateOptions {
  now: number;
  calendar: Calendar;
  allowance: Allowance;
  watcher: Watcher;
}

export const stateOf = (L: Thread): State => L.l_G.state as State;

export abstract class State implements Host, Gauges {
  readonly now: number;
  readonly calendar: Calendar;
  readonly watcher: Watcher;
  readonly budget: Budget;
  readonly L = lauxlib.luaL_newstate();
  readonly globals: Table = newTable(this.L);
  readonly output: Output = { printed: [], toasts: [], logs: [] };
  /** The top-level locals of each chunk, as they were when it ended. */
  readonly locals: Partial<Record<ChunkName, Variable[]>> = {};
  /** The main thread, or the coroutine that is running. */
  thread: Thread = this.L;
  /** The last error raised, caught or not. */
  fault: Fault | undefined;
  lastingWrites = 0;

  protected firstIdOfCall = 0;
  protected loading: { chunk: ChunkName; prototype: Prototype } | undefined;
  protected readonly scopes: Table[] = [this.globals];

  constructor({ now, calendar, allowance, watcher }: StateOptions) {
    this.now = now;
    this.calendar = calendar;
    this.watcher = watcher;
    this.budget = new Budget(this, allowance);
    this.L.l_G.state = this;
  }

  /** Runs before each instruction. */
  abstract step(L: Thread): void;

  newTable(fields?: Record<string, Plain>): Table {
    return newTable(this.L, fields);
  }

  metatableOf(value: Value): Table | undefined {
    return tableOf(value)?.metatable ?? this.L.l_G.mt[(value as Slot).ttnov()];
  }

  metamethod(value: Value, name: string): Value {
    const metatable = this.metatableOf(value);
    return metatable ? field(metatable, name) : NIL;
  }

  rawGet(table: Table, key: Value): Value {
    return ltable.luaH_get(this.thread, rawTable(table), key as Slot);
  }

  rawSet(table: Table, key: Value, value: Value): void {
    ltable.luaH_setfrom(this.thread, rawTable(table), key as Slot, value as Slot);
    rawTable(table).flags = 0;
  }

  lengthOf(table: Table): number {
    return lengthOf(this, rawTable(table));
  }

  /** Called as a chunk ends or fails, while its frame is still on the stack. */
  keepLocals(): void {
    const { loading, L } = this;
    if (!loading) return;
    let frame = L.ci;
    while (frame.previous?.previous) frame = frame.previous;
    const running = (frame.func.value as Closure | null)?.p;
    if (running === loading.prototype) this.locals[loading.chunk] = localsOf(L, frame);
  }

  /** The token that is running, or that called the library function that is. */
  site(): Site | undefined {
    for (let frame: Frame | null = this.thread.ci; frame; frame = frame.previous) {
      if (!frame.l_code) continue;
      const { sites, lineinfo } = (frame.func.value as Closure).p;
      if (sites) return sites[lineinfo[frame.l_savedpc - 1] - 1];
    }
    return undefined;
  }

  show(value: Value): string {
    const bytes = rawBytes(value);
    this.budget.emit(bytes.length + 8);
    if (hasCutLetter(bytes)) this.differs('cut-letter');
    return decode(bytes);
  }

  noteWrite(target: Value): void {
    const table = tableOf(target);
    if (table && !table.label && table.id < this.firstIdOfCall) this.lastingWrites++;
  }

  counted(table: Table, how: string): void {
    if (table.label) this.watcher.counted(table, how, this.site());
  }

  differs(difference: Difference, detail = ''): void {
    this.watcher.differs(difference, detail, this.site());
  }

  quirk(quirk: Quirk, detail = '', value?: Value): void {
    this.watcher.quirk(quirk, detail, this.site(), value);
  }

  isDeeperThan(calls: number): boolean {
    const { top, ci } = this.thread;
    if (top < calls) return false;
    let depth = 0;
    for (let frame: Frame | null = ci; frame; frame = frame.previous) depth++;
    return depth > calls;
  }

  liveBytes(): number {
    const threads = [this.L, this.thread].map((thread) => new lobject.TValue(Tag.thread, thread));
    const strings = this.L.l_G.mt.filter((metatable) => metatable !== undefined);
    return liveBytes([...threads, ...[...this.scopes, ...strings].map(toSlot)]);
  }
}
