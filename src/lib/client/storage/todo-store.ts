/**
 * A todo.txt of ordinary size is in localStorage, where a write is done before the next line runs.
 * A larger one would not fit, so it is in IndexedDB, with a stamp in localStorage that tells other
 * tabs when it changes.
 */
import { clear, del, get, set } from 'idb-keyval';
import { inDatabase } from './database.ts';
import type { Key, StoredText } from './keys.ts';
import { notify, read, removeAll, reportSaving, write } from './storage.ts';

const MOST_IN_LOCAL_STORAGE = 200_000;

interface Held {
  stamp: string | undefined;
  /** Undefined while it loads, and null if it turns out not to be there. */
  text: string | null | undefined;
  /** Until the database has it, this text is newer than anything stored. */
  isUnsaved?: boolean;
}

const held = new Map<string, Held>();

async function load(key: string, stamp: string): Promise<void> {
  const entry: Held = { stamp, text: held.get(key)?.text ?? undefined };
  held.set(key, entry);
  const isLoaded = await inDatabase(
    async (database) => (entry.text = (await get<string>(key, database)) ?? null),
  );
  if (!isLoaded) entry.text = null;
  notify();
}

/** Null if there is none, and undefined while it loads. */
export function readTodo(where: Key<StoredText>): string | null | undefined {
  const key = where.name;
  if (held.get(key)?.isUnsaved) return held.get(key)?.text;
  const { text, stamp } = read(where) ?? {};
  if (!stamp) return typeof text === 'string' ? text : null;
  if (held.get(key)?.stamp !== stamp) void load(key, stamp);
  return held.get(key)?.text;
}

export async function loadTodo(where: Key<StoredText>): Promise<string | null> {
  const stamp = read(where)?.stamp;
  if (stamp && readTodo(where) === undefined) await load(where.name, stamp);
  return readTodo(where) ?? null;
}

export async function writeTodo(where: Key<StoredText>, text: string | null): Promise<void> {
  const key = where.name;
  if (text === null || text.length <= MOST_IN_LOCAL_STORAGE) {
    const wasLarge = held.delete(key) || read(where)?.stamp;
    write(where, text === null ? undefined : { text });
    reportSaving(key, true);
    if (wasLarge) await inDatabase((database) => del(key, database));
    return;
  }

  const entry: Held = { stamp: `${Date.now()}-${Math.random()}`, text, isUnsaved: true };
  held.set(key, entry);
  notify();
  const isSaved = await inDatabase((database) => set(key, text, database));
  if (held.get(key) !== entry) return;
  entry.isUnsaved = !isSaved;
  // The stamp follows the text, so that another tab never reads too early.
  if (isSaved) write(where, { stamp: entry.stamp });
  reportSaving(key, isSaved);
}

export async function forgetEverything(): Promise<void> {
  held.clear();
  removeAll();
  await inDatabase(clear);
}
