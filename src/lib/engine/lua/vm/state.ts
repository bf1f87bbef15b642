/** One Lua state, with all that the libraries, the errors and the steps share. */
import { Budget, type Allowance, type Gauges } from '../budget.ts';
import { decode, hasCutLetter, withCutLettersAs } from '../bytes.ts';
import type { Calendar } from '../calendar.ts';
import type { Fault } from '../fault.ts';
import type { Host, Output } from '../host.ts';
import type { ChunkName, Site } from '../syntax.ts';
import type { Plain, Table, Value, Variable } from '../value.ts';
import type { Difference, Quirk, Variation, Watcher } from '../watcher.ts';
import { lauxlib, lobject, ltable, Tag } from './fengari.ts';
import type { Closure, Frame, Prototype, Slot, Thread } from './fengari.ts';
import { liveBytes } from './heap.ts';
import { lengthOf, noteStore } from './layout.ts';
import { localsOf } from './locals.ts';
import { toSlot } from './slots.ts';
import { field, newTable, rawTable } from './tables.ts';
import { NIL, rawBytes, tableOf } from './values.ts';

export interface StateOptions {
  now: number;
  calendar: Calendar;
  allowance: Allowance;
  watcher: Watcher;
  variation?: Variation;
}

/** Searching a deeper one at every write would take too long. */
const SHALLOW_STACK = 256;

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
  outputs = 0;
  /** The first write to something that outlives the script: the globals, or the config's variables. */
  sharedWrite: { site: Site | undefined } | undefined;

  private readonly variation: Variation | undefined;
  private firstUnsharedId = 0;
  protected firstIdOfCall = 0;
  protected loading: { chunk: ChunkName; prototype: Prototype } | undefined;
  protected readonly scopes: Table[] = [this.globals];

  constructor({ now, calendar, allowance, watcher, variation }: StateOptions) {
    this.variation = variation;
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
    noteStore(rawTable(table), key as Slot, value as Slot);
    ltable.luaH_setfrom(this.thread, rawTable(table), key as Slot, value as Slot);
    rawTable(table).flags = 0;
  }

  setGlobal(name: string, value: Plain): void {
    this.rawSet(this.globals, toSlot(name), toSlot(value));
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

  decode(bytes: string): string {
    const turn = hasCutLetter(bytes) ? this.differs('cut-letter') : 0;
    return decode(turn ? withCutLettersAs(bytes, turn === 1 ? '\x01' : '\x7f') : bytes);
  }

  show(value: Value): string {
    const bytes = rawBytes(value);
    this.budget.emit(bytes.length + 8);
    return this.decode(bytes);
  }

  /** Says that all there is so far outlives a reload of the script. */
  markShared(): void {
    this.firstUnsharedId = this.L.l_G.id_counter;
    this.sharedWrite = undefined;
  }

  noteWrite(target: Value): void {
    const table = tableOf(target);
    if (!table || table.id >= this.firstIdOfCall || (table.label && table.label !== 'globals'))
      return;
    this.lastingWrites++;
    if (table.id < this.firstUnsharedId) this.sharedWrite ??= { site: this.site() };
  }

  noteUpvalueWrite(variable: Slot): void {
    // A variable that is still on the stack belongs to a function that this call is running.
    const { stack, top } = this.L;
    if (top < SHALLOW_STACK && stack.lastIndexOf(variable, top) >= 0) return;
    const site = this.site();
    this.lastingWrites++;
    if (site?.chunk === 'config') this.sharedWrite ??= { site };
  }

  counted(table: Table, how: string): void {
    if (table.label) this.watcher.counted(table, how, this.site());
  }

  differs(difference: Difference, detail = ''): number {
    this.watcher.differs(difference, detail, this.site());
    return this.variation?.difference === difference ? this.variation.turn : 0;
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
