import { Budget, type Allowance } from './budget.ts';
import { decode, hasCutLetter } from './bytes.ts';
import type { Calendar } from './calendar.ts';
import { compile } from './compile.ts';
import { DialectStep } from './dialect-step.ts';
import type { Fault } from './faults.ts';
import { lauxlib, ldo, lobject, lua, Op, Tag } from './fengari.ts';
import type { Closure, Frame, Prototype, Table, Thread, Value } from './fengari.ts';
import { openLibraries } from './library/index.ts';
import { patchFengari } from './patches.ts';
import { localsOf, type Variable } from './snapshot.ts';
import type { ChunkName, Parsed, Site } from './syntax.ts';
import { newTable, push, rawBytes, tableOf, toValue, type Plain } from './values.ts';
import { WatchStep } from './watch-step.ts';
import type { Difference, Quirk, Watcher } from './watcher.ts';

patchFengari();

export interface MachineOptions {
  /** Seconds since 1970. The clock stands still during a run. */
  now: number;
  calendar: Calendar;
  allowance: Allowance;
  watcher: Watcher;
}

export type Outcome = { value: Value; fault?: undefined } | { fault: Fault };

export interface Output {
  printed: string[];
  toasts: string[];
  logs: string[];
}

/** One fresh Lua state that behaves like the phone's. Calls throw only when a limit is passed. */
export class Machine {
  readonly now: number;
  readonly calendar: Calendar;
  readonly watcher: Watcher;
  readonly budget: Budget;
  readonly L = lauxlib.luaL_newstate();
  readonly globals: Table;
  /** Tables are numbered as they are made; those past this are not the libraries'. */
  readonly lastLibraryId: number;
  readonly output: Output = { printed: [], toasts: [], logs: [] };
  /** The top-level locals of each chunk, as they were when it ended. */
  readonly locals: Partial<Record<ChunkName, Variable[]>> = {};
  /** The main thread, or the coroutine that is running. */
  thread: Thread = this.L;
  /** The last error raised, caught or not. */
  fault: Fault | undefined;
  /** Counts output, random draws, and assignments that outlast the call that made them. */
  lastingWrites = 0;

  private firstIdOfCall = 0;
  private loading: { chunk: ChunkName; prototype: Prototype } | undefined;
  private readonly scopes: Table[] = [];
  private readonly dialect = new DialectStep();
  private readonly watching = new WatchStep();

  constructor({ now, calendar, allowance, watcher }: MachineOptions) {
    this.now = now;
    this.calendar = calendar;
    this.watcher = watcher;
    this.budget = new Budget(this, allowance);
    this.L.l_G.machine = this;
    this.L.hookmask = lua.LUA_MASKCOUNT;
    this.globals = openLibraries(this);
    this.globals.label = 'globals';
    this.scopes.push(this.globals);
    this.lastLibraryId = this.L.l_G.id_counter - 1;
  }

  /** A table of variables that falls back to the globals. */
  newScope(): Table {
    const scope = newTable(this.L);
    scope.metatable = newTable(this.L, { __index: this.globals });
    scope.label = 'globals';
    this.scopes.push(scope);
    return scope;
  }

  load(chunk: ChunkName, source: string, scope: Table): { parsed: Parsed; run?: () => Outcome } {
    const { parsed, closure } = compile(this.L, source, toValue(scope), chunk);
    if (!closure) return { parsed };
    const run = (): Outcome => {
      this.loading = { chunk, prototype: closure.p };
      const outcome = this.call(new lobject.TValue(Tag.closure, closure), []);
      this.loading = undefined;
      return outcome;
    };
    return { parsed, run };
  }

  /** Calls a function for its first result, as the app does. */
  call(callee: Value, args: Plain[]): Outcome {
    const { L, budget } = this;
    const top = L.top;
    budget.beginCall();
    this.firstIdOfCall = L.l_G.id_counter;
    push(L, callee);
    for (const arg of args) push(L, arg);
    const status = lua.lua_pcall(L, args.length, 1, 0);
    const value = L.stack[top];
    ldo.adjust_top(L, top);
    this.thread = L;
    if (budget.stopped) throw budget.stopped;
    if (status === lua.LUA_OK) return { value };
    // A negative status is a JavaScript error, which here can only be its stack running out.
    return status < 0 || !this.fault ? budget.tooDeep() : { fault: this.fault };
  }

  step(L: Thread): void {
    const { ci } = L;
    const instruction = ci.l_code![ci.l_savedpc - 1];
    this.thread = L;
    this.dialect.before(this, L, instruction);
    this.watching.before(this, L, instruction);
    if (this.loading && instruction.opcode === Op.OP_RETURN && !ci.previous?.previous)
      this.keepLocals();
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

  /** A value on its way out of Lua, to the screen or the log. */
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

  roots(): Value[] {
    const threads = [this.L, this.thread].map((thread) => new lobject.TValue(Tag.thread, thread));
    const strings = this.L.l_G.mt.filter((metatable) => metatable !== undefined);
    return [...threads, ...[...this.scopes, ...strings].map(toValue)];
  }
}
