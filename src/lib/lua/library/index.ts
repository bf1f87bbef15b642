/** The phone's globals. None of Fengari's libraries that reach the host is ever opened. */
import type { NativeFunction, Table } from '../fengari.ts';
import type { Machine } from '../machine.ts';
import { addField, ByteString, newTable, type Plain } from '../values.ts';
import { base } from './base.ts';
import { bit32 } from './bit32.ts';
import { coroutines, protectedCalls } from './control.ts';
import { iteration } from './iteration.ts';
import { math } from './math.ts';
import { natives } from './native.ts';
import { os } from './os.ts';
import { output } from './output.ts';
import { string } from './string.ts';
import { table } from './table.ts';

const STRING_TYPE = 4;

/** Functions that exist on the phone and must not run here. */
const unavailable = (prefix: string, names: string): Record<string, NativeFunction> =>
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

export function openLibraries({ L }: Machine): Table {
  const globals = newTable(L, GLOBALS);
  const define = (name: string, library: Table): void =>
    addField(globals, new ByteString(name), library);
  define('_G', globals);
  define('coroutine', coroutines(L));
  for (const [name, members] of Object.entries(LIBRARIES)) {
    const library = newTable(L, members);
    define(name, library);
    if (name === 'string') L.l_G.mt[STRING_TYPE] = newTable(L, { __index: library });
  }
  for (const name of CLOSED_LIBRARIES) {
    const library = newTable(L);
    library.metatable = newTable(L, { __index: unavailable('', name)[name] });
    define(name, library);
  }
  return globals;
}
