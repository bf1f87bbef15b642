/**
 * Hands checked source to Fengari's compiler with one token on each line. Fengari records only
 * line numbers, so this makes each instruction point at the very token it came from.
 */
import { encode, toArray } from '../bytes.ts';
import {
  lauxlib,
  lua,
  Op,
  type Closure,
  type Prototype,
  type Thread,
  type Slot,
} from './fengari.ts';
import { literalBytes, parse } from '../syntax.ts';
import type { ChunkName, Parsed, Site, Token } from '../syntax.ts';
import { ByteString } from './strings.ts';
import { bytesOf } from './values.ts';

export interface Compiled {
  parsed: Parsed;
  /** Absent after a syntax error. */
  closure?: Closure;
}

let compiling = false;
export const isCompiling = (): boolean => compiling;

function tokenSource(source: string, { kind, value, from, to }: Token): string {
  if (kind === 'number') return value === Infinity ? '1e999' : String(value);
  if (kind === 'other') return source.slice(from, to);
  const bytes = literalBytes(encode(source.slice(from, to)));
  return `"${bytes.replace(/[^ \w]/g, (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, '0')}`)}"`;
}

function prepare(prototype: Prototype, sites: Site[] | undefined): void {
  prototype.sites = sites;
  prototype.definition = { site: sites?.[prototype.linedefined - 1] };
  prototype.returnsValues = prototype.code.some(
    ({ opcode, B }) => opcode === Op.OP_RETURN && B !== 1,
  );
  for (const constant of prototype.k) {
    if (constant.ttisnumber()) constant.setfltvalue(constant.value as number);
    if (constant.ttisstring()) constant.setsvalue(new ByteString(bytesOf(constant)));
  }
  for (const inner of prototype.p) prepare(inner, sites);
}

/** `chunk` is absent for code that a script passes to `load`. */
export function compile(L: Thread, source: string, environment: Slot, chunk?: ChunkName): Compiled {
  const parsed = parse(source);
  if (parsed.fault) return { parsed };

  const { tokens } = parsed;
  const code = toArray(tokens.map((token) => tokenSource(source, token)).join('\n'));
  compiling = true;
  const status = lauxlib.luaL_loadbufferx(L, code, code.length, toArray('=code'), toArray('t'));
  compiling = false;
  const result = L.stack[--L.top];
  if (status !== lua.LUA_OK) {
    // Only what luaparse does not count reaches here, such as too many locals.
    const message = result.ttisstring() ? bytesOf(result) : '';
    const [, index = 1, detail = 'the code is too complex'] =
      /^code:(\d+): (.*)/.exec(message) ?? [];
    const { line, from } = tokens[Number(index) - 1] ?? tokens[0];
    return {
      parsed: {
        fault: {
          detail: detail.replace(/ (?:in function )?(?:at|on) line \d+/g, ''),
          line,
          at: from,
        },
      },
    };
  }

  const closure = result.value as Closure;
  prepare(closure.p, chunk && tokens.map(({ line, from, to }) => ({ chunk, line, from, to })));
  closure.upvals[0].setfrom(environment);
  return { parsed, closure };
}
