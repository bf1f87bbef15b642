/** Protected calls and coroutines. None of them can catch a limit. */
import { COST } from '../costs.ts';
import type { Builtin, Plain, Value } from '../value.ts';
import { Call } from './call.ts';
import { throwValue } from './faults.ts';
import { ldo, lua, lualib } from './fengari.ts';
import type { NativeFunction, RawTable, Slot, Thread } from './fengari.ts';
import { push, toSlot } from './slots.ts';
import { stateOf } from './state.ts';
import { entries, newTable } from './tables.ts';
import { rawBytes, typeName } from './values.ts';

function passOnLimits(L: Thread, status: number): void {
  const state = stateOf(L);
  state.thread = L;
  if (state.budget.stopped) throw state.budget.stopped;
  if (status < 0) state.budget.tooDeep();
}

/** Call with the error on top of the stack. */
function noteWording(L: Thread): void {
  const state = stateOf(L);
  if (state.fault?.exactWording !== true && state.differs('error-wording'))
    L.stack[L.top - 1] = toSlot('other words');
}

/** The phone finds a handler through the globals, which a filter's script does not run in. */
function reachesHandler(L: Thread): boolean {
  const state = stateOf(L);
  if (state.fault?.site?.chunk !== 'script') return true;
  state.quirk('unused-handler');
  return false;
}

/** The phone passes only strings to a handler and back. */
function handled(L: Thread, handler: Slot, error: Slot): Value {
  const isString = typeName(error) === 'string';
  const result = new Call(L, 'xpcall').invoke(handler, [error]);
  if (!isString || typeName(result) !== 'string') stateOf(L).differs('handler-value');
  return result;
}

/** Without a debug library, a handler that runs after the stack unwinds looks the same. */
function protectedCall(L: Thread, handler?: Slot): number {
  const finish = (_: Thread, status: number): number => {
    if (status === lua.LUA_OK || status === lua.LUA_YIELD) return lua.lua_gettop(L);
    passOnLimits(L, status);
    noteWording(L);
    const error = L.stack[L.top - 1];
    const result = handler && reachesHandler(L) ? handled(L, handler, error) : error;
    push(L, false);
    push(L, result);
    return 2;
  };
  push(L, true);
  lua.lua_insert(L, 1);
  return finish(L, lua.lua_pcallk(L, lua.lua_gettop(L) - 2, lua.LUA_MULTRET, 0, 0, finish));
}

export const protectedCalls: Record<string, Builtin> = {
  pcall(L: Thread) {
    new Call(L, 'pcall').given(1);
    return protectedCall(L);
  },
  xpcall(L: Thread) {
    const call = new Call(L, 'xpcall');
    const handler = toSlot(call.given(2));
    const rest = [call.at(1), ...call.from(3)];
    ldo.adjust_top(L, L.ci.funcOff + 1);
    for (const value of rest) push(L, value);
    return protectedCall(L, handler);
  },
};

/** Fengari's coroutines, with its argument errors and 5.3 additions replaced. */
export function coroutines(L: Thread): RawTable {
  lualib.luaopen_coroutine(L);
  const library = L.stack[--L.top].value as RawTable;
  const stock = Object.fromEntries(
    [...entries(library)].map(({ key, value }) => [
      rawBytes(key),
      (value as Slot).value as NativeFunction,
    ]),
  );

  const needsThread =
    (name: string, body: NativeFunction): NativeFunction =>
    (caller) => {
      const call = new Call(caller, `coroutine.${name}`);
      return typeName(call.at(1)) === 'thread' ? body(caller) : call.reject(1, 'a coroutine');
    };

  const create: NativeFunction = (caller) => {
    new Call(caller, 'coroutine.create').callable(1);
    stateOf(caller).budget.allocate(COST.thread);
    return stock.create(caller);
  };

  /** Leaves `true` and the results on the stack, or `false` and the error. */
  const enter = (caller: Thread): { count: number; failed: boolean } => {
    stateOf(caller).fault = undefined;
    const count = stock.resume(caller);
    const failed = caller.stack[caller.top - count].l_isfalse();
    const isTooDeep = failed && rawBytes(caller.stack[caller.top - 1]) === 'JS stack overflow';
    passOnLimits(caller, isTooDeep ? -1 : lua.LUA_OK);
    return { count, failed };
  };

  const resume: NativeFunction = (caller) => {
    const { count, failed } = enter(caller);
    if (failed) noteWording(caller);
    return count;
  };

  const wrap: NativeFunction = (maker) => {
    create(maker);
    const thread = toSlot(maker.stack[maker.top - 1]);
    const resumer: NativeFunction = (caller) => {
      push(caller, thread);
      lua.lua_insert(caller, 1);
      const { count, failed } = enter(caller);
      if (!failed) return count - 1;
      const detail = 'a coroutine was resumed after it had ended';
      const { fault } = stateOf(caller);
      return throwValue(caller, fault ?? { kind: 'other', detail }, fault?.exactWording ?? false);
    };
    resumer.holds = [thread];
    push(maker, resumer);
    return 1;
  };

  const functions: Record<string, Plain> = {
    create,
    wrap,
    resume: needsThread('resume', resume),
    status: needsThread('status', stock.status),
    running: stock.running,
    yield: stock.yield,
  };
  return newTable(L, functions);
}
