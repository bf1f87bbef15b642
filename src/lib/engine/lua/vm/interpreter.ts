import type { Fault } from '../fault.ts';
import type { ChunkName, Parsed } from '../syntax.ts';
import type { Plain, Table, Value, Variable } from '../value.ts';
import { compile } from './compile.ts';
import { coroutines } from './control.ts';
import { DialectStep } from './dialect-step.ts';
import { ldo, lobject, lua, Op, Tag, type Frame, type Thread } from './fengari.ts';
import { LazyTable, type Contents } from './lazy-table.ts';
import { localsOf } from './locals.ts';
import { patchFengari } from './patches.ts';
import { push, toSlot } from './slots.ts';
import { State, type StateOptions } from './state.ts';
import { newTable } from './tables.ts';
import { WatchStep } from './watch-step.ts';

patchFengari();

const STRING_TYPE = 4;

export type Outcome = { value: Value; fault?: undefined } | { fault: Fault };

/** Loads and calls code. Calls throw only when a limit is passed. */
export class Interpreter extends State {
  private readonly dialect = new DialectStep();
  private readonly watching = new WatchStep();

  constructor(options: StateOptions) {
    super(options);
    this.L.hookmask = lua.LUA_MASKCOUNT;
  }

  /** The id that the next table will have. */
  get nextId(): number {
    return this.L.l_G.id_counter;
  }

  /** Lets `text:name()` find the functions of this library. */
  setStringMethods(library: Table): void {
    this.L.l_G.mt[STRING_TYPE] = newTable(this.L, { __index: library });
  }

  /** The locals of every function that is running, outermost first. */
  localsInUse(): Variable[] {
    const found: Variable[] = [];
    for (let frame: Frame | null = this.thread.ci; frame; frame = frame.previous)
      if (frame.l_code) found.unshift(...localsOf(this.thread, frame));
    return found;
  }

  coroutineLibrary(): Table {
    return coroutines(this.L);
  }

  lazyTable(label: string, contents: Contents): Table {
    return new LazyTable(this.L, label, contents);
  }

  /** A table of variables that falls back to the globals. */
  newScope(): Table {
    const scope = newTable(this.L);
    scope.metatable = newTable(this.L, { __index: this.globals });
    scope.label = 'globals';
    this.scopes.push(scope);
    return scope;
  }

  load(
    chunk: ChunkName,
    source: string,
    scope: Table,
    args: Plain[],
  ): { parsed: Parsed; run?: () => Outcome } {
    const { parsed, closure } = compile(this.L, source, toSlot(scope), chunk);
    if (!closure) return { parsed };
    const run = (): Outcome => {
      this.loading = { chunk, prototype: closure.p };
      const outcome = this.call(new lobject.TValue(Tag.closure, closure), args);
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
}
