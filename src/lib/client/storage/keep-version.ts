/**
 * Nothing is replaced until its version is stored, or the reader has agreed. IndexedDB answers only
 * later, so a version is first written to localStorage, and stays there until IndexedDB has it.
 */
import { KEYS, type Key } from './keys.ts';
import { holdWhileSaving, isBlocked, reportUnsaved, write } from './storage.ts';
import { addVersions, waitingVersions } from './versions.ts';

/** Waiting versions must leave room in localStorage for the work itself. */
const MOST_WAITING_CHARACTERS = 1_000_000;
/** Writing more than this would hold up the first key. */
const MOST_WHILE_TYPING = 200_000;
const TYPING_SPELL_MS = 5 * 60_000;

type Value = [key: Key<unknown>, value: unknown];

/** Says whether IndexedDB now has every version. */
async function moveToDatabase(): Promise<boolean> {
  const moved = waitingVersions().map(async ([key, { name, ...version }]) => {
    const isStored = await addVersions(name, [version]);
    if (isStored) write(key, undefined);
    else reportUnsaved(key);
    return isStored;
  });
  return (await Promise.all(moved)).every(Boolean);
}

/** `before` completes "Before …". Gives the keys of the versions that are only in memory. */
function addWaiting(
  values: Value[],
  before: string,
  most = MOST_WAITING_CHARACTERS,
): Key<unknown>[] {
  return values.flatMap(([{ name, hasVersions }, value]) => {
    if (!hasVersions || value == null) return [];
    const version = { name, at: Date.now(), before, value };
    const key = KEYS.waitingVersion(`${version.at}-${Math.random()}`);
    const fits =
      !(typeof value === 'string' && value.length > most) &&
      JSON.stringify([version, waitingVersions()]).length <= MOST_WAITING_CHARACTERS;
    if (fits && write(key, version, { onlyIfStored: true })) return [];
    holdWhileSaving(key, version);
    return key;
  });
}

/** With storage blocked, nothing stored can be lost, and the page already says that it is not saving. */
export const agreesToLose = (): boolean =>
  isBlocked ||
  confirm(
    'This browser cannot save an earlier version of your work. If you continue, you may lose that work. Continue anyway?',
  );

function askAbout(inMemory: Key<unknown>[]): boolean {
  if (inMemory.length === 0 || agreesToLose()) return true;
  for (const key of inMemory) write(key, undefined);
  return false;
}

/** Says whether the values may be replaced. */
export function keepVersions(values: Value[], before: string): boolean {
  const mayReplace = askAbout(addWaiting(values, before));
  void moveToDatabase();
  return mayReplace;
}

/** The same for values that may be too large for localStorage: it waits for IndexedDB before it asks. */
export async function keepLargeVersions(values: Value[], before: string): Promise<boolean> {
  const inMemory = addWaiting(values, before);
  const moved = moveToDatabase();
  return inMemory.length === 0 || (await moved) || askAbout(inMemory);
}

const lastKept = new Map<string, number>();

/** Stores what was there when the reader starts typing, and then every few minutes. It never asks. */
export function keepBeforeTyping(key: Key<unknown>, value: unknown): void {
  if (Date.now() - (lastKept.get(key.name) ?? 0) < TYPING_SPELL_MS) return;
  lastKept.set(key.name, Date.now());
  addWaiting([[key, value]], 'an edit', MOST_WHILE_TYPING);
  void moveToDatabase();
}
