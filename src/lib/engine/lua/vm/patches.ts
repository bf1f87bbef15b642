/**
 * Every change to Fengari's own modules. Its VM reaches these functions through their module
 * objects, which is why the version is pinned.
 */
import { fromArray } from '../bytes.ts';
import { isCompiling } from './compile.ts';
import { errorHandlers } from './faults.ts';
import {
  ldebug,
  ldo,
  lobject,
  lstate,
  lstring,
  ltable,
  lua,
  Tag,
  type RawString,
  type Thread,
  type Slot,
} from './fengari.ts';
import { LazyTable } from './lazy-table.ts';
import { modulo, numberText, readNumber } from '../numbers.ts';
import { finishCall, newFrame, setTop, startCall } from './quick-calls.ts';
import { TValue } from './slots.ts';
import { stateOf } from './state.ts';
import { ByteString, signedOrderKey, stringBytes } from './strings.ts';
import { LUA_KEYWORDS } from '../literals.ts';

function set(target: Slot, type: number, value: unknown, origin?: unknown): void {
  target.type = type;
  target.value = value;
  target.origin = origin;
}

/** Copying a value keeps its origin, and overwriting it forgets. No number is ever an integer. */
const valueSetters: Partial<Slot> & ThisType<Slot> = {
  setfrom(other) {
    set(this, other.type, other.value, other.origin);
  },
  setnilvalue() {
    set(this, Tag.nil, null);
  },
  setbvalue(value) {
    set(this, Tag.boolean, value);
  },
  setivalue(value) {
    set(this, Tag.float, value);
  },
  setfltvalue(value) {
    set(this, Tag.float, value);
  },
  setsvalue(value) {
    set(this, Tag.string, value);
  },
  sethvalue(value) {
    set(this, Tag.table, value);
  },
  setclLvalue(value) {
    set(this, Tag.closure, value);
  },
};

const foldConstants = lobject.luaO_arith;

const numberHandlers: Partial<typeof lobject> = {
  luaO_tostring: (_, number) =>
    number.setsvalue(new ByteString(numberText(number.value as number))),

  luaO_str2num(text, result) {
    // The lexer ends a numeral with a zero byte.
    const number = readNumber(fromArray(text).replace(/\0$/, ''));
    if (number === undefined) return 0;
    result.setfltvalue(number);
    return text.length + 1;
  },

  luaO_arith: (L, operation, left, right, result) =>
    operation === lua.LUA_OPMOD
      ? result.setfltvalue(modulo(left.value as number, right.value as number))
      : foldConstants(L, operation, left, right, result),
};

/** `via` is what stands before the function's name where Fengari calls it. */
const PATCHES: { via: string; owner: object; functions: object }[] = [
  {
    via: 'ldo.',
    owner: ldo,
    functions: { adjust_top: setTop, luaD_precall: startCall, luaD_poscall: finishCall },
  },
  { via: 'lstate.', owner: lstate, functions: { luaE_extendCI: newFrame } },
  { via: '.', owner: lobject.TValue.prototype, functions: valueSetters },
  { via: 'ltable.', owner: ltable, functions: { luaH_get: LazyTable.lookUp } },
  { via: 'lobject.', owner: lobject, functions: { ...numberHandlers, TValue } },
  {
    via: 'ldebug.',
    owner: ldebug,
    functions: { ...errorHandlers, luaG_traceexec: (L: Thread) => stateOf(L).step(L) },
  },
];

/** What Fengari's source must hold for the patches to take effect. The build looks for each. */
export const PATCHED_CALLS = [
  ...PATCHES.flatMap(({ via, functions }) =>
    Object.keys(functions).map((name) => `${via}${name}(`),
  ),
  'ts.hash = luaS_hash(',
];

export function patchFengari(): void {
  for (const { via, owner, functions } of PATCHES) {
    const missing = Object.keys(functions).find((name) => !(name in owner));
    if (missing) throw new Error(`Fengari has no ${via}${missing} to patch.`);
    Object.assign(owner, functions);
  }

  // Strings that Fengari makes itself must hash like ByteString.
  Object.defineProperty(lstring.TString.prototype, 'hash', {
    get(this: RawString & { key?: string }): string {
      const bytes = stringBytes(this);
      // The lexer knows its keywords by their stock hashes.
      if (isCompiling() && LUA_KEYWORDS.includes(bytes)) return lstring.luaS_hash(this.realstring);
      return (this.key ??= signedOrderKey(bytes));
    },
    set: () => undefined,
    configurable: true,
  });
}
