/** Fengari's calls and returns, with the same effects and without what V8 does slowly. */
import {
  ldo,
  lua,
  Tag,
  type Frame,
  type Instruction,
  type NativeFunction,
  type Slot,
  type Thread,
} from './fengari.ts';
import { toSlot } from './slots.ts';

/** Fengari starts these numbers as NaN, which makes V8 box each one. */
class QuickFrame implements Frame {
  func: Slot = undefined!;
  funcOff = 0;
  top = 0;
  previous: Frame | null;
  l_base = 0;
  l_code: Instruction[] | null = null;
  l_savedpc = 0;
  c_k = null;
  c_old_errfunc = null;
  c_ctx = null;
  next = null;
  nresults = 0;
  callstatus = 0;

  constructor(previous: Frame) {
    this.previous = previous;
  }
}

export const newFrame = (L: Thread): Frame => (L.ci = new QuickFrame(L.ci));

/** Fengari clears its stack with `delete`, which is slow. Assigning does as well. */
export function setTop(L: Thread, top: number): void {
  while (L.top < top) L.stack[L.top++] = toSlot(undefined);
  while (L.top > top) (L.stack as unknown[])[--L.top] = undefined;
}

/** Says whether the caller wanted a fixed number of results. */
export function finishCall(L: Thread, frame: Frame, firstResult: number, count: number): boolean {
  const { funcOff, nresults } = frame;
  const wanted = nresults === lua.LUA_MULTRET ? count : nresults;
  const given = Math.min(wanted, count);
  for (let at = 0; at < given; at++) L.stack[funcOff + at].setfrom(L.stack[firstResult + at]);
  L.ci = frame.previous!;
  setTop(L, funcOff + given);
  setTop(L, funcOff + wanted);
  return nresults !== lua.LUA_MULTRET;
}

const startAnyCall = ldo.luaD_precall;

/** Fengari's own would end a library call without `finishCall`. Says whether the call is over. */
export function startCall(L: Thread, funcOff: number, nresults: number): boolean {
  const func = L.stack[funcOff];
  if (func.type !== Tag.native) return startAnyCall(L, funcOff, nresults);
  ldo.luaD_checkstack(L, lua.LUA_MINSTACK);
  const frame = newFrame(L);
  frame.func = func;
  frame.funcOff = funcOff;
  frame.nresults = nresults;
  frame.top = L.top + lua.LUA_MINSTACK;
  const count = (func.value as NativeFunction)(L);
  finishCall(L, frame, L.top - count, count);
  return true;
}
