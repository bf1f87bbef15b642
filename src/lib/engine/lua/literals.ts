/** Writing Lua source. */
import { encode } from './bytes.ts';

export const LUA_KEYWORDS =
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  );

/** Any text as a string literal that reads back the same on the phone, and is safe to print. */
export function luaString(text: string): string {
  const escaped = text.replace(
    /[^ !#-[\]-~\u00a0-\uffff]|[\u2028-\u202e\u2066-\u2069]/g,
    (character) =>
      '"\\'.includes(character)
        ? `\\${character}`
        : encode(character).replace(
            /[^]/g,
            (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, '0')}`,
          ),
  );
  return `"${escaped}"`;
}

/** How a script reaches `key` in `table`: with a dot where Lua allows one. */
export function keyAccess(table: string, key: string): string {
  return /^[a-z_]\w*$/i.test(key) && !LUA_KEYWORDS.includes(key)
    ? `${table}.${key}`
    : `${table}[${luaString(key)}]`;
}

/** The pattern that matches exactly this text. */
export const luaPattern = (text: string): string => text.replace(/[!-/:-@[-^`{-~]/g, '%$&');
