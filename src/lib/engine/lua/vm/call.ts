/** The frame of a library function: its arguments, read as leniently as LuaJ reads them. */
import { STEPS } from '../costs.ts';
import type { FaultCause } from '../fault.ts';
import type { Host } from '../host.ts';
import { toInt } from '../numbers.ts';
import type { SyntaxFault } from '../syntax.ts';
import type { Builtin, Plain, Table, Value } from '../value.ts';
import { compile } from './compile.ts';
import { culpritOf, raise, throwValue } from './faults.ts';
import { ldo, lobject, ltable, lvm, Tag, type Slot, type Thread } from './fengari.ts';
import { push } from './slots.ts';
import { stateOf } from './state.ts';
import { rawTable } from './tables.ts';
import {
  asBytes,
  asNumber,
  isBareHexPrefix,
  isFunction,
  isNil,
  NIL,
  stepsAsText,
  tableOf,
} from './values.ts';

export class Call {
  readonly host: Host;
  readonly count: number;
  private readonly L: Thread;
  private readonly name: string;

  constructor(L: Thread, name: string) {
    this.L = L;
    this.host = stateOf(L);
    this.count = L.top - L.ci.funcOff - 1;
    this.name = name;
  }

  /** Positions start at 1. */
  at(position: number): Value {
    return position <= this.count ? this.L.stack[this.L.ci.funcOff + position] : NIL;
  }
  has(position: number): boolean {
    return !isNil(this.at(position));
  }
  from(position: number): Value[] {
    const first = this.L.ci.funcOff + position;
    return this.L.stack.slice(first, first + Math.max(0, this.count - position + 1));
  }
  given(position: number): Value {
    return position <= this.count ? this.at(position) : this.reject(position, 'a value');
  }
  string(position: number): string {
    this.host.budget.work(stepsAsText(this.at(position)));
    return asBytes(this.at(position)) ?? this.reject(position, 'text');
  }
  number(position: number): number {
    if (isBareHexPrefix(this.at(position))) this.host.differs('bare-0x');
    return asNumber(this.at(position)) ?? this.reject(position, 'a number');
  }
  int(position: number, fallback?: number): number {
    return fallback === undefined || this.has(position) ? toInt(this.number(position)) : fallback;
  }
  table(position: number): Table {
    return tableOf(this.at(position)) ?? this.reject(position, 'a table');
  }
  callable(position: number): Value {
    return isFunction(this.at(position)) ? this.at(position) : this.reject(position, 'a function');
  }

  reject(position: number, wanted: string, value = this.at(position)): never {
    return raise(this.L, {
      kind: 'argument',
      name: this.name,
      position,
      wanted,
      culprit: culpritOf(value),
    });
  }
  /** `phoneWords` are LuaJ's, where they are on record. */
  raise(cause: FaultCause, phoneWords?: string): never {
    return raise(this.L, cause, phoneWords);
  }
  /** Raises an error whose value is not a message. */
  raiseValue(value: Value, cause: FaultCause): never {
    push(this.L, value);
    return throwValue(this.L, cause, true);
  }
  fail(problem: string): never {
    return raise(this.L, { kind: 'other', detail: `\`${this.name}\` ${problem}` });
  }
  /** Ends the call without blaming the script: the phone would have run it. */
  unavailable(): never {
    this.host.differs('unavailable', this.name);
    return raise(this.L, {
      kind: 'unavailable',
      detail: `${this.name} does not run in this preview`,
    });
  }

  /** Calls back into Lua for one result. */
  invoke(callee: Value, args: Plain[]): Value {
    const { L } = this;
    const slot = L.top;
    ldo.luaD_checkstack(L, args.length + 1);
    push(L, callee);
    for (const arg of args) push(L, arg);
    ldo.luaD_callnoyield(L, slot, 1);
    return L.stack[--L.top];
  }

  /** `table[key]`, with metamethods. */
  index(table: Value, key: Value): Value {
    const { L } = this;
    push(L, undefined);
    lvm.luaV_gettable(L, table as Slot, key as Slot, L.top - 1);
    return L.stack[--L.top];
  }

  /** `left < right`, with metamethods. */
  isLess(left: Value, right: Value): boolean {
    return lvm.luaV_lessthan(this.L, left as Slot, right as Slot) === 1;
  }

  /** The key and value that `next` gives after `key`. */
  entryAfter(table: Table, key: Value): [key: Value, value: Value] | undefined {
    const { L } = this;
    push(L, key);
    push(L, undefined);
    return ltable.luaH_next(L, rawTable(table), L.top - 2)
      ? [L.stack[L.top - 2], L.stack[L.top - 1]]
      : undefined;
  }

  compile(source: string, environment: Value): { chunk?: Value; fault?: SyntaxFault } {
    const { parsed, closure } = compile(this.L, source, environment as Slot);
    return { chunk: closure && new lobject.TValue(Tag.closure, closure), fault: parsed.fault };
  }
}

/** An array is several results. */
export type Native = (call: Call) => Plain | Plain[];

export function native(name: string, body: Native): Builtin {
  return (L: Thread) => {
    const call = new Call(L, name);
    const { budget } = call.host;
    stateOf(L).thread = L;
    try {
      budget.work(STEPS.libraryCall);
      const result = body(call);
      if (!Array.isArray(result)) {
        push(L, result);
        return 1;
      }
      budget.fitValues(result.length);
      ldo.luaD_checkstack(L, result.length);
      for (const value of result) push(L, value);
      return result.length;
    } catch (thrown) {
      // Lua's own errors are not Error objects. Any other must end the run, past every `pcall`.
      if (thrown instanceof RangeError) budget.tooDeep();
      throw thrown instanceof Error ? budget.abort(thrown) : thrown;
    }
  };
}

export function natives(prefix: string, bodies: Record<string, Native>): Record<string, Builtin> {
  return Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [name, native(prefix + name, body)]),
  );
}
