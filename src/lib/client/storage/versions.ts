/** Earlier versions of scripts, the config and the tasks, by the name of the key that held them. */
import { getMany, keys, update } from 'idb-keyval';
import { inDatabase } from './database.ts';
import { KEYS, type Key, type Version } from './keys.ts';
import { idsIn, notify, read } from './storage.ts';

/** For each thing. The newest version is kept whatever its size. */
export const VERSION_LIMITS = { count: 20, characters: 5_000_000 };
const PREFIX = 'versions:';

/** Newest first, without repeats, and within the limits. */
export function bounded(versions: Version[]): Version[] {
  const seen = new Set<string>();
  let characters = 0;
  return [...versions]
    .sort((a, b) => b.at - a.at)
    .filter(({ value }) => {
      const json = JSON.stringify(value);
      if (seen.has(json)) return false;
      seen.add(json);
      characters += json.length;
      return seen.size === 1 || characters <= VERSION_LIMITS.characters;
    })
    .slice(0, VERSION_LIMITS.count);
}

/** Those that IndexedDB does not have yet. keep-version.ts says why. */
export const waitingVersions = (): [Key<unknown>, Version & { name: string }][] =>
  idsIn(KEYS.waitingVersion).map((id) => [KEYS.waitingVersion(id), read(KEYS.waitingVersion(id))!]);

let changes = 0;
/** Differs after each version that is added. */
export const versionChanges = (): number => changes;

/** Says whether IndexedDB took them. */
export async function addVersions(name: string, added: Version[]): Promise<boolean> {
  const isStored = await inDatabase((store) =>
    update<Version[]>(PREFIX + name, (kept = []) => bounded([...added, ...kept]), store),
  );
  changes++;
  notify();
  return isStored;
}

export interface Versions {
  versions: [name: string, Version[]][];
  /** False if IndexedDB could not be read. */
  isWhole: boolean;
}

/** Without a name, of everything. */
export async function readVersions(only?: string): Promise<Versions> {
  const found = new Map<string, Version[]>();
  const add = (name: string, list: Version[]): unknown =>
    found.set(name, bounded([...(found.get(name) ?? []), ...list]));
  // These first, or one that moves to IndexedDB meanwhile would be missed.
  for (const [, { name, ...version }] of waitingVersions())
    if (!only || name === only) add(name, [version]);
  const isWhole = await inDatabase(async (store) => {
    const all = only ? [PREFIX + only] : await keys<string>(store);
    const names = all.filter((key) => key.startsWith(PREFIX));
    const lists = await getMany<Version[] | undefined>(names, store);
    lists.forEach((list, index) => list && add(names[index].slice(PREFIX.length), list));
  });
  return { versions: [...found], isWhole };
}

export async function copyVersions(from: string, to: string): Promise<void> {
  for (const [, list] of (await readVersions(from)).versions) await addVersions(to, list);
}
