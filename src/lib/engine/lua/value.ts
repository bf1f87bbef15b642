/** Lua's values as the rest of the engine sees them. Only vm/ can look inside. */
import type { Site } from './syntax.ts';

declare const kind: unique symbol;

export interface Value {
  readonly [kind]: 'value';
  /** What a watcher said about where this value came from. Follows the value as it is copied. */
  origin?: unknown;
}

export interface Table {
  /** Tables are numbered as they are made. */
  readonly id: number;
  metatable: Table | null;
  /** Lookups in a table with a label are reported to the watcher. */
  label?: string;
}

/** A string made once and handed to Lua many times. */
export interface LuaString {
  readonly bytes: string;
}

/** A function of the library. */
export interface Builtin {
  (state: never): number;
  /** Values kept alive by the function, for the heap census. */
  holds?: Value[];
}

/** One `function` in the source, however many closures are made of it. */
export interface Definition {
  /** Absent in code made by `load`. */
  site: Site | undefined;
}

/** What may be handed to Lua. A string is bytes, not text. */
export type Plain = Value | Table | LuaString | Builtin | string | number | boolean | undefined;

export interface Variable {
  name: string;
  value: Value;
}

export type TypeName =
  'nil' | 'boolean' | 'userdata' | 'number' | 'string' | 'table' | 'function' | 'thread';
