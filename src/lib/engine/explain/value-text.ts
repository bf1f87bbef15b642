import type { Value } from '../lua/value.ts';
import { entries, isString, rawText, sizeOf, tableOf, typeName } from '../lua/vm/index.ts';
import { LUA_KEYWORDS, luaString } from '../lua/literals.ts';

const MOST = { bytes: 300, entries: 5 };

/** A value as Lua would write it. A table is cut short, and so are the tables inside it. */
export function valueText(value: Value, isInner = false): string {
  const table = tableOf(value);
  if (isString(value)) return luaString(rawText(value, isInner ? 40 : MOST.bytes));
  if (!table)
    return /^(?:function|thread)$/.test(typeName(value)) ? typeName(value) : rawText(value);
  if (sizeOf(table) === 0 || isInner) return sizeOf(table) === 0 ? '{}' : '{…}';

  const items: string[] = [];
  for (const entry of entries(table)) {
    if (items.length === MOST.entries) return `{ ${items.join(', ')}, … }`;
    const key = rawText(entry.key, 40);
    const isWord = isString(entry.key) && /^[a-z_]\w*$/i.test(key) && !LUA_KEYWORDS.includes(key);
    items.push(
      `${isWord ? key : `[${valueText(entry.key, true)}]`} = ${valueText(entry.value, true)}`,
    );
  }
  return `{ ${items.join(', ')} }`;
}
