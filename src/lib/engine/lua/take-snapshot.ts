/** Copies Lua values into plain data that a page can show. */
import type { NamedSnapshot, Snapshot } from './snapshot.ts';
import type { Table, Value, Variable } from './value.ts';
import {
  entries,
  isString,
  putPositionsFirst,
  rawText,
  sizeOf,
  tableOf,
  typeName,
} from './vm/index.ts';

const MOST = { entriesInAll: 500, entriesInOne: 100, depth: 8, bytes: 600, variables: 50 };

export function variablesOf(scope: Table): Variable[] {
  return [...entries(scope)]
    .filter(({ key }) => isString(key))
    .map(({ key, value }) => ({ name: rawText(key, MOST.bytes), value }));
}

/** Anything but the inside of a table. */
export function outline(value: Value): Snapshot {
  const type = typeName(value);
  if (type === 'table') return { type, entries: [], more: sizeOf(tableOf(value)!) };
  if (type === 'function' || type === 'thread') return { type, text: type };
  return { type, text: rawText(value, MOST.bytes) };
}

function pathTo(parent: string, key: Snapshot): string {
  if (key.type === 'table') return `${parent}[a table]`;
  if (key.type !== 'string') return `${parent}[${key.text}]`;
  return /^[a-z_]\w*$/i.test(key.text)
    ? `${parent}.${key.text}`
    : `${parent}[${JSON.stringify(key.text)}]`;
}

export function snapshot(variables: Variable[]): NamedSnapshot[] {
  const paths = new Map<Table, string>();
  let room = MOST.entriesInAll;

  const copy = (value: Value, path: string, depth: number): Snapshot => {
    const table = tableOf(value);
    if (!table || depth > MOST.depth) return outline(value);
    const known = paths.get(table);
    if (known) return { type: 'same', text: known };
    paths.set(table, path);
    putPositionsFirst(table);

    const copied: [Snapshot, Snapshot][] = [];
    for (const entry of entries(table)) {
      if (copied.length === MOST.entriesInOne || room-- <= 0) break;
      const key = copy(entry.key, `a key of ${path}`, depth + 1);
      copied.push([key, copy(entry.value, pathTo(path, key), depth + 1)]);
    }
    const more = sizeOf(table) - copied.length;
    return { type: 'table', entries: copied, ...(more > 0 && { more }) };
  };

  return variables
    .slice(0, MOST.variables)
    .map(({ name, value }) => ({ name, value: copy(value, name, 0) }));
}
