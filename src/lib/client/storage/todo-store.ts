/**
 * A todo.txt of ordinary size is in localStorage, where a write is done before the next line runs.
 * A larger one would not fit, so it is in IndexedDB, with a stamp in localStorage that tells other
 * tabs when it changes.
 */
import { clear, del, get, set } from 'idb-keyval';
import { inDatabase } from './database.ts';
import { keyNamed, type Key, type StoredText } from './keys.ts';
import { holdWhileSaving, notify, read, removeAll, reportUnsaved, write } from './storage.ts';

const MOST_IN_LOCAL_STORAGE = 200_000;

interface Large {
  stamp: string;
  /** While it loads, the text from before. */
  text?: string;
  loading?: Promise<void>;
  isUnreadable?: boolean;
}

const large = new Map<string, Large>();

function load(name: string, stamp: string): void {
  const entry: Large = { stamp, text: large.get(name)?.text };
  let text: string | undefined;
  large.set(name, entry);
  entry.loading = inDatabase(async (database) => (text = await get(name, database))).then(() => {
    Object.assign(entry, { text, isUnreadable: text === undefined });
    notify();
  });
}

/** Null if there is none. Undefined while it loads, and if it cannot be read. */
export function readTodo(where: Key<StoredText>): string | null | undefined {
  const { text, stamp } = read(where) ?? {};
  if (!stamp) return typeof text === 'string' ? text : null;
  if (large.get(where.name)?.stamp !== stamp) load(where.name, stamp);
  return large.get(where.name)?.text;
}

/** Like `readTodo`, but it waits, and tries again what could not be read. */
export async function loadTodo(where: Key<StoredText>): Promise<string | null | undefined> {
  if (large.get(where.name)?.isUnreadable) large.delete(where.name);
  readTodo(where);
  await large.get(where.name)?.loading;
  return readTodo(where);
}

/** The names of the keys whose tasks are stored, but could not be read. */
export const unreadableTodos = (): string[] =>
  [...large].flatMap(([name, { stamp, isUnreadable }]) =>
    isUnreadable && read(keyNamed(name) as Key<StoredText>)?.stamp === stamp ? name : [],
  );

export async function writeTodo(where: Key<StoredText>, text: string | null): Promise<void> {
  const { name } = where;
  if (text === null || text.length <= MOST_IN_LOCAL_STORAGE) {
    const wasLarge = large.has(name) || read(where)?.stamp;
    // Until the stamp is gone, the next visit will look for the large text.
    if (!write(where, text === null ? undefined : { text }) || !wasLarge) return;
    large.delete(name);
    await inDatabase((database) => del(name, database));
    return;
  }

  const stamp = `${Date.now()}-${Math.random()}`;
  const held = { text };
  large.set(name, { stamp, text });
  holdWhileSaving(where, held);
  const isSaved = await inDatabase((database) => set(name, text, database));
  if (read(where) !== held) return;
  // The stamp follows the text, so that another tab never reads too early.
  if (isSaved) write(where, { stamp });
  else reportUnsaved(where);
}

export async function forgetEverything(): Promise<void> {
  large.clear();
  removeAll();
  await inDatabase(clear);
}
