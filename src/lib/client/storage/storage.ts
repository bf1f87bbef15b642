/**
 * What the reader has typed, kept in localStorage with one key for each thing, so that two tabs
 * never write over each other's unrelated work. keys.ts lists them.
 */
import { carryOverReloads } from './carry-over.ts';
import type { Family, Key } from './keys.ts';
import { askForLastingQuietly } from './lasting-storage.ts';

const FAMILY = 'simpletask-lua-guide:';
const PREFIX = `${FAMILY}v1:`;

export const storageKey = (key: string): string => PREFIX + key;

/** What could not be saved. It still serves for as long as the page is open. */
const unsaved = new Map<string, unknown>();
/** Those of `unsaved` that IndexedDB has not yet answered about. */
const beingSaved = new Set<string>();
const parsed = new Map<string, { json: string; value: unknown }>();
const listeners = new Set<() => void>();

function attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

export const isBlocked =
  typeof window !== 'undefined' && attempt((storage) => storage.length) === undefined;

let changes = 0;
/** Differs after each change to anything stored. */
export const storageChanges = (): number => changes;

export function notify(): void {
  changes++;
  for (const listener of [...listeners]) listener();
}

/** The same object comes back for as long as the stored text is the same. */
export function readAny(key: string): unknown {
  if (unsaved.has(key)) return unsaved.get(key);
  const json = attempt((storage) => storage.getItem(storageKey(key)));
  if (json == null) return undefined;
  if (parsed.get(key)?.json !== json)
    parsed.set(key, { json, value: attempt((): unknown => JSON.parse(json)) });
  return parsed.get(key)?.value;
}

export function read<Value>({ name, holds }: Key<Value>): Value | undefined {
  const value = readAny(name);
  return holds(value) ? value : undefined;
}

/** `undefined` removes the key. Says whether it is stored. If not, it is held in memory, unless `onlyIfStored`. */
export function write<Value>(
  { name: key, isOwnWork }: Key<Value>,
  value: NoInfer<Value> | undefined,
  { onlyIfStored = false } = {},
): boolean {
  const isSaved = attempt((storage) => {
    if (value === undefined) storage.removeItem(storageKey(key));
    else storage.setItem(storageKey(key), JSON.stringify(value));
    return true;
  });
  if (!isSaved && onlyIfStored) return false;
  if (isSaved) unsaved.delete(key);
  else unsaved.set(key, value);
  beingSaved.delete(key);
  if (value === undefined) parsed.delete(key);
  else if (isOwnWork) askForLastingQuietly();
  notify();
  return !!isSaved;
}

/** For a value on its way to IndexedDB. `write` or `reportUnsaved` must follow. */
export function holdWhileSaving<Value>({ name }: Key<Value>, value: NoInfer<Value>): void {
  if (!unsaved.has(name)) beingSaved.add(name);
  unsaved.set(name, value);
  notify();
}

export function reportUnsaved({ name }: Key<unknown>): void {
  if (beingSaved.delete(name)) notify();
}

/** Also of what could not be saved. */
export function storedNames(): string[] {
  const stored = (attempt(Object.keys) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  return [...new Set([...stored, ...unsaved.keys()])];
}

/** The ids under which something is stored, sorted. */
export function idsIn<Value>(family: Family<Value>): string[] {
  const { prefix } = family;
  const keys = storedNames().filter(
    (key) => key.startsWith(prefix) && read(family(key.slice(prefix.length))) !== undefined,
  );
  return keys.map((key) => key.slice(prefix.length)).sort();
}

export const isSaving = (): boolean => !isBlocked && unsaved.size === beingSaved.size;

/** Every version's keys, and no other site's. */
export function removeAll(): void {
  attempt((storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith(FAMILY)) storage.removeItem(key);
  });
  unsaved.clear();
  beingSaved.clear();
  notify();
}

/** Hears this tab's writes and other tabs'. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

if (typeof window !== 'undefined') {
  carryOverReloads(unsaved);
  addEventListener('storage', notify);
  // A page that comes back from the history has missed its storage events.
  addEventListener('pageshow', notify);
}
