/** Typed access to Fengari. The source entry of fengari-web shares its modules with these imports. */
/// <reference path="./fengari-modules.d.ts" />
import * as web from 'fengari-web/src/fengari-web.js';
import debugModule from 'fengari/src/ldebug.js';
import callModule from 'fengari/src/ldo.js';
import objectModule from 'fengari/src/lobject.js';
import opcodeModule from 'fengari/src/lopcodes.js';
import stateModule from 'fengari/src/lstate.js';
import stringModule from 'fengari/src/lstring.js';
import tableModule from 'fengari/src/ltable.js';
import vmModule from 'fengari/src/lvm.js';
import type { Site } from '../syntax.ts';
import type * as Outside from '../value.ts';

/** Fengari's type tags. */
export const Tag = {
  nil: 0,
  boolean: 1,
  float: 3,
  table: 5,
  closure: 6,
  thread: 8,
  string: 20,
  native: 22,
} as const;

/** A register, an upvalue or a table's entry, with the value in it. */
export interface Slot extends Outside.Value {
  type: number;
  value: unknown;

  ttnov(): number;
  l_isfalse(): boolean;
  ttisnumber(): boolean;
  ttisstring(): boolean;
  ttisfunction(): boolean;
  setfrom(other: Slot): void;
  setnilvalue(): void;
  setbvalue(value: boolean): void;
  setivalue(value: number): void;
  setfltvalue(value: number): void;
  setsvalue(value: RawString): void;
  sethvalue(value: RawTable): void;
  setclLvalue(value: Closure): void;
}

export interface RawString {
  realstring: Uint8Array;
  hash: string;
  bytes?: string;
}

export interface Entry {
  key: Slot;
  value: Slot;
  /** The previous and next entry in visiting order. */
  p: Entry | undefined;
  n: Entry | undefined;
}

export interface RawTable extends Outside.Table {
  strong: Map<unknown, Entry>;
  /** The first and last entry in visiting order. */
  f: Entry | undefined;
  l: Entry | undefined;
  metatable: RawTable | null;
  flags: number;

  /** The last entry of a table that was filled in the phone's visiting order. */
  phoneOrderTo?: Entry;
  /** The last entry when positions were last put first. */
  orderedTo?: Entry;
  /** The last entry when a trial last put the keys in another order. */
  variedTo?: Entry;
  /** See layout.ts. A scattered table may have positions in the phone's hash part. */
  hasHashPart?: boolean;
  isScattered?: boolean;
  mayHaveGap?: boolean;
}

export interface Instruction {
  opcode: number;
  A: number;
  B: number;
  C: number;
}

export interface Prototype {
  k: Slot[];
  p: Prototype[];
  code: Instruction[];
  lineinfo: number[];
  linedefined: number;
  locvars: { varname: RawString; startpc: number; endpc: number }[];
  /** The tokens that `lineinfo` counts. Absent in code made by `load`. */
  sites?: Site[];
  definition: Outside.Definition;
  returnsValues: boolean;
}

export interface Closure {
  id: number;
  p: Prototype;
  upvals: Slot[];
}

export interface Frame {
  func: Slot;
  funcOff: number;
  top: number;
  previous: Frame | null;
  nresults: number;
  l_base: number;
  l_code: Instruction[] | null;
  l_savedpc: number;
}

export interface Thread {
  stack: Slot[];
  top: number;
  ci: Frame;
  hookmask: number;
  l_G: { state: unknown; tmname: RawString[]; mt: (RawTable | undefined)[]; id_counter: number };
}

export type NativeFunction = ((L: Thread) => number) & { holds?: Slot[] };

type Continuation = (L: Thread, status: number) => number;

export const lua: {
  LUA_OK: number;
  LUA_YIELD: number;
  LUA_MULTRET: number;
  LUA_MINSTACK: number;
  LUA_MASKCOUNT: number;
  LUA_OPMOD: number;
  lua_gettop(L: Thread): number;
  lua_insert(L: Thread, index: number): void;
  lua_pcall(L: Thread, args: number, results: number, handler: number): number;
  lua_pcallk(
    L: Thread,
    args: number,
    results: number,
    handler: number,
    context: number,
    then: Continuation,
  ): number;
} = web.lua;

export const lauxlib: {
  luaL_newstate(): Thread;
  luaL_loadbufferx(
    L: Thread,
    code: Uint8Array,
    size: number,
    name: Uint8Array,
    mode: Uint8Array,
  ): number;
} = web.lauxlib;

export const lualib: { luaopen_coroutine: NativeFunction } = web.lualib;

export const ldebug: {
  luaG_traceexec(L: Thread): void;
  luaG_errormsg(L: Thread): never;
  luaG_runerror(L: Thread, format: Uint8Array): never;
  luaG_typeerror(L: Thread, culprit: Slot, operation: Uint8Array): never;
  stockTypeError?(L: Thread, culprit: Slot, operation: Uint8Array): never;
  luaG_opinterror(L: Thread, left: Slot, right: Slot): never;
  luaG_concaterror(L: Thread, left: Slot, right: Slot): never;
  luaG_ordererror(L: Thread, left: Slot, right: Slot): never;
} = debugModule;

export const ldo: {
  adjust_top(L: Thread, top: number): void;
  luaD_precall(L: Thread, functionSlot: number, results: number): boolean;
  luaD_poscall(L: Thread, frame: Frame, firstResult: number, count: number): boolean;
  luaD_checkstack(L: Thread, slots: number): void;
  luaD_callnoyield(L: Thread, functionSlot: number, results: number): void;
} = callModule;

export const lobject: {
  TValue: { new (type: number, value: unknown): Slot; prototype: Slot };
  luaO_nilobject: Slot;
  luaO_tostring(L: Thread, number: Slot): void;
  luaO_str2num(text: Uint8Array, result: Slot): number;
  luaO_arith(L: Thread | null, operation: number, left: Slot, right: Slot, result: Slot): void;
} = objectModule;

export const lstate: { luaE_extendCI(L: Thread): Frame } = stateModule;

export const lstring: { TString: { prototype: object }; luaS_hash(bytes: Uint8Array): string } =
  stringModule;

export const ltable: {
  Table: new (L: Thread) => RawTable;
  luaH_get(L: Thread, table: RawTable, key: Slot): Slot;
  luaH_getint(table: RawTable, key: number): Slot;
  luaH_getn(table: RawTable): number;
  luaH_setint(table: RawTable, key: number, value: Slot): void;
  luaH_setfrom(L: Thread, table: RawTable, key: Slot, value: Slot): void;
  luaH_next(L: Thread, table: RawTable, keySlot: number): boolean;
} = tableModule;

export const lvm: {
  luaV_gettable(L: Thread, table: Slot, key: Slot, resultSlot: number): void;
  luaV_lessthan(L: Thread, left: Slot, right: Slot): number;
  luaV_rawequalobj(left: Slot, right: Slot): number;
} = vmModule;

export const Op: Record<`OP_${string}`, number> = opcodeModule.OpCodesI;

/** An instruction's B or C: a register, or a constant from 256 up. */
export function operand(L: Thread, index: number): Slot {
  return index > 255 ? (L.ci.func.value as Closure).p.k[index - 256] : L.stack[L.ci.l_base + index];
}
