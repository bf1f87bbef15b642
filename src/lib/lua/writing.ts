/** Writing Lua source. */

export const LUA_KEYWORDS =
  'and break do else elseif end false for function goto if in local nil not or repeat return then true until while'.split(
    ' ',
  );

/** Any text as a string literal that reads back the same on the phone. */
export function luaString(text: string): string {
  const escaped = text.replace(/[^ !#-[\]-~\u0080-\uffff]/g, (character) =>
    '"\\'.includes(character)
      ? `\\${character}`
      : `\\${String(character.charCodeAt(0)).padStart(3, '0')}`,
  );
  return `"${escaped}"`;
}

/** How a script reaches `key` in `table`: with a dot where Lua allows one. */
export function keyAccess(table: string, key: string): string {
  return /^[a-z_]\w*$/i.test(key) && !LUA_KEYWORDS.includes(key)
    ? `${table}.${key}`
    : `${table}[${luaString(key)}]`;
}
