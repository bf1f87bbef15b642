/**
 * What the reader has typed, kept in localStorage with one key for each thing, so that two tabs
 * never write over each other's unrelated work. keys.ts lists them.
 */
import type { Family, Key } from './keys.ts';

const FAMILY = 'simpletask-lua-guide:';
const PREFIX = `${FAMILY}v1:`;

export const storageKey = (key: string): string => PREFIX + key;

/** What could not be saved. It still serves for as long as the page is open. */
const unsaved = new Map<string, unknown>();
const parsed = new Map<string, { json: string; value: unknown }>();
const listeners = new Set<() => void>();
const failingElsewhere = new Set<string>();
let isBlocked = false;

function attempt<Result>(work: (storage: Storage) => Result): Result | undefined {
  try {
    return work(localStorage);
  } catch {
    return undefined;
  }
}

let changes = 0;
/** Differs after each change to anything stored. */
export const storageChanges = (): number => changes;

export function notify(): void {
  changes++;
  for (const listener of [...listeners]) listener();
}

/** The same object comes back for as long as the stored text is the same. */
function readAny(key: string): unknown {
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

let hasAsked = false;

/** Otherwise the browser may clear the site's storage when the phone runs short of room. */
function askToKeep(): void {
  if (hasAsked || typeof navigator === 'undefined') return;
  hasAsked = true;
  (navigator.storage as Partial<StorageManager> | undefined)?.persist?.().catch(() => undefined);
}

/** `undefined` removes the key. */
export function write<Value>(
  { name: key, isOwnWork }: Key<Value>,
  value: NoInfer<Value> | undefined,
): void {
  const isSaved = attempt((storage) => {
    if (value === undefined) storage.removeItem(storageKey(key));
    else storage.setItem(storageKey(key), JSON.stringify(value));
    return true;
  });
  if (isSaved) unsaved.delete(key);
  else unsaved.set(key, value);
  if (value !== undefined && isOwnWork) askToKeep();
  notify();
}

/** Also of what could not be saved. */
export function storedNames(): string[] {
  const stored = (attempt(Object.keys) ?? [])
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => key.slice(PREFIX.length));
  return [...new Set([...stored, ...unsaved.keys(), ...failingElsewhere])];
}

/** The ids under which something is stored, sorted. */
export function idsIn<Value>(family: Family<Value>): string[] {
  const { prefix } = family;
  const keys = storedNames().filter(
    (key) => key.startsWith(prefix) && read(family(key.slice(prefix.length))) !== undefined,
  );
  return keys.map((key) => key.slice(prefix.length)).sort();
}

export function reportSaving(key: string, isSaved: boolean): void {
  if (isSaved) failingElsewhere.delete(key);
  else failingElsewhere.add(key);
  notify();
}

export const isSaving = (): boolean =>
  !isBlocked && unsaved.size === 0 && failingElsewhere.size === 0;

/** Every version's keys, and no other site's. */
export function removeAll(): void {
  attempt((storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith(FAMILY)) storage.removeItem(key);
  });
  unsaved.clear();
  failingElsewhere.clear();
  notify();
}

/** Hears this tab's writes and other tabs'. */
export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

if (typeof window !== 'undefined') {
  isBlocked = attempt((storage) => storage.length) === undefined;
  addEventListener('storage', notify);
  // A page that comes back from the history has missed its storage events.
  addEventListener('pageshow', notify);
}
