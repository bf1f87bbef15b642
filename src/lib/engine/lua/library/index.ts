/** The phone's globals. None of Fengari's libraries that reach the host is ever opened. */
import type { Builtin, Plain } from '../value.ts';
import { addField, luaStringOf, natives, protectedCalls, type Interpreter } from '../vm/index.ts';
import { base } from './base.ts';
import { bit32 } from './bit32.ts';
import { iteration } from './iteration.ts';
import { math } from './math.ts';
import { os } from './os.ts';
import { output } from './output.ts';
import { string } from './string.ts';
import { table } from './table.ts';

/** Functions that exist on the phone and must not run here. */
const unavailable = (prefix: string, names: string): Record<string, Builtin> =>
  natives(
    prefix,
    Object.fromEntries(names.split(' ').map((name) => [name, (call) => call.unavailable()])),
  );

const GLOBALS = {
  ...base,
  ...iteration,
  ...protectedCalls,
  ...output,
  ...unavailable('', 'require dofile loadfile'),
  _VERSION: 'Luaj-jse 3.0.1',
};

const LIBRARIES: Record<string, Record<string, Plain>> = {
  string: { ...string, ...unavailable('string.', 'dump') },
  os: { ...os, ...unavailable('os.', 'execute exit getenv remove rename tmpname') },
  math,
  table,
  bit32,
};

/** Libraries of which every part is out of reach, so that even looking inside one ends the call. */
const CLOSED_LIBRARIES = ['io', 'luajava', 'package'];

export function openLibraries(lua: Interpreter): void {
  const define = (name: string, value: Plain): void =>
    addField(lua.globals, luaStringOf(name), value);
  for (const [name, value] of Object.entries(GLOBALS)) define(name, value);
  define('_G', lua.globals);
  define('coroutine', lua.coroutineLibrary());
  for (const [name, members] of Object.entries(LIBRARIES)) {
    const library = lua.newTable(members);
    define(name, library);
    if (name === 'string') lua.setStringMethods(library);
  }
  for (const name of CLOSED_LIBRARIES) {
    const library = lua.newTable();
    library.metatable = lua.newTable({ __index: unavailable('', name)[name] });
    define(name, library);
  }
}
