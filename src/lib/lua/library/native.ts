/** The frame of a library function: its arguments, read as leniently as LuaJ reads them. */
import { culpritOf, raise } from '../faults.ts';
import { ldo, lvm, type NativeFunction, type Table, type Thread, type Value } from '../fengari.ts';
import type { Machine } from '../machine.ts';
import { toInt } from '../numbers.ts';
import { asBytes, asNumber, isNil, NIL, push, tableOf, type Plain } from '../values.ts';

export class Call {
  readonly L: Thread;
  readonly machine: Machine;
  readonly count: number;
  private readonly name: string;

  constructor(L: Thread, name: string) {
    this.L = L;
    this.machine = L.l_G.machine;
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
    return asBytes(this.at(position)) ?? this.reject(position, 'text');
  }
  number(position: number): number {
    return asNumber(this.at(position)) ?? this.reject(position, 'a number');
  }
  int(position: number, fallback?: number): number {
    return fallback === undefined || this.has(position) ? toInt(this.number(position)) : fallback;
  }
  table(position: number): Table {
    return tableOf(this.at(position)) ?? this.reject(position, 'a table');
  }
  callable(position: number): Value {
    return this.at(position).ttisfunction()
      ? this.at(position)
      : this.reject(position, 'a function');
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
  fail(problem: string): never {
    return raise(this.L, { kind: 'other', detail: `\`${this.name}\` ${problem}` });
  }
  /** Ends the call without blaming the script: the phone would have run it. */
  unavailable(): never {
    this.machine.differs('unavailable', this.name);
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
    lvm.luaV_gettable(L, table, key, L.top - 1);
    return L.stack[--L.top];
  }
}

/** An array is several results. */
export type Native = (call: Call) => Plain | Plain[];

export function native(name: string, body: Native): NativeFunction {
  return (L) => {
    const call = new Call(L, name);
    const { budget } = call.machine;
    call.machine.thread = L;
    try {
      budget.work(4);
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

export function natives(
  prefix: string,
  bodies: Record<string, Native>,
): Record<string, NativeFunction> {
  return Object.fromEntries(
    Object.entries(bodies).map(([name, body]) => [name, native(prefix + name, body)]),
  );
}
