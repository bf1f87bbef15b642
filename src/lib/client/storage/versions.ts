/** Earlier versions of scripts, the config and the tasks, by the name of the key that held them. */
import { getMany, keys, update } from 'idb-keyval';
import { inDatabase } from './database.ts';
import { notify } from './storage.ts';

export interface Version {
  /** Milliseconds since 1970. */
  at: number;
  /** Completes "Before …". */
  before: string;
  /** What the key held. For tasks, their text. */
  value: unknown;
}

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

let changes = 0;
/** Differs after each version that is kept. */
export const versionChanges = (): number => changes;

export async function addVersions(name: string, added: Version[]): Promise<void> {
  await inDatabase((store) =>
    update<Version[]>(PREFIX + name, (kept = []) => bounded([...added, ...kept]), store),
  );
  changes++;
  notify();
}

export const keepVersion = (name: string, value: unknown, before: string): Promise<void> =>
  value == null ? Promise.resolve() : addVersions(name, [{ at: Date.now(), before, value }]);

const TYPING_SPELL_MS = 5 * 60_000;
const lastKept = new Map<string, number>();

/** Keeps what was there when the reader starts typing, and then every few minutes. */
export function keepBeforeTyping(name: string, value: unknown): void {
  if (Date.now() - (lastKept.get(name) ?? 0) < TYPING_SPELL_MS) return;
  lastKept.set(name, Date.now());
  void keepVersion(name, value, 'an edit');
}

/** Without a name, of everything. */
export async function readVersions(only?: string): Promise<[name: string, Version[]][]> {
  let found: [string, Version[]][] = [];
  await inDatabase(async (store) => {
    const all = only ? [PREFIX + only] : await keys<string>(store);
    const names = all.filter((key) => key.startsWith(PREFIX));
    const lists = await getMany<Version[] | undefined>(names, store);
    found = names.map((key, index) => [key.slice(PREFIX.length), lists[index] ?? []]);
  });
  return found;
}

export async function copyVersions(from: string, to: string): Promise<void> {
  for (const [, versions] of await readVersions(from)) await addVersions(to, versions);
}
