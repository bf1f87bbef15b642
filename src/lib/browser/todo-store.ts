/**
 * A todo.txt can outgrow localStorage, so its text is in IndexedDB. A stamp in localStorage says
 * that there is one, and tells other tabs when it changes.
 */
import { clear, createStore, del, get, set, type UseStore } from 'idb-keyval';
import { notify, read, removeAll, reportSaving, write } from './storage.ts';

export const OWN_TODO = 'todo';
export const USE_OWN_TODO = 'use-own-todo';

/** The text is undefined while it loads, and null if there is none. */
const held = new Map<string, { stamp: unknown; text: string | null | undefined }>();
const saving = new Map<string, number>();
let store: UseStore | undefined;

const database = (): UseStore => (store ??= createStore('simpletask-lua-guide', 'v1'));

async function load(key: string, stamp: unknown): Promise<void> {
  const entry = { stamp, text: held.get(key)?.text ?? undefined } as NonNullable<
    ReturnType<typeof held.get>
  >;
  held.set(key, entry);
  try {
    entry.text = (await get<string>(key, database())) ?? null;
  } catch {
    entry.text = null;
  }
  notify();
}

export function readTodo(key: string): string | null | undefined {
  const stamp = read(key);
  if (!saving.get(key) && held.get(key)?.stamp !== stamp) {
    if (stamp === undefined) held.delete(key);
    else void load(key, stamp);
  }
  return held.has(key) ? held.get(key)?.text : null;
}

/** The stamp follows the text, so that another tab never reads too early. */
export async function writeTodo(key: string, text: string | null): Promise<void> {
  const stamp = text === null ? undefined : `${Date.now()}-${Math.random()}`;
  held.set(key, { stamp, text });
  saving.set(key, (saving.get(key) ?? 0) + 1);
  notify();
  let isSaved = true;
  try {
    await (text === null ? del(key, database()) : set(key, text, database()));
  } catch {
    isSaved = false;
  }
  saving.set(key, (saving.get(key) ?? 1) - 1);
  if (saving.get(key)) return;
  if (isSaved) write(key, stamp);
  else held.set(key, { stamp: read(key), text });
  reportSaving(key, isSaved);
}

export async function forgetEverything(): Promise<void> {
  held.clear();
  removeAll();
  try {
    await clear(database());
  } catch {
    // A database that cannot be opened holds nothing.
  }
}
