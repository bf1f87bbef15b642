/** One file of everything that the browser keeps. docs/formats.md describes it. */
import { isRecord } from '../../engine/is-record.ts';
import { replaceValue, valueOf } from './replace-value.ts';
import { storedNames } from './storage.ts';
import { addVersions, readVersions, type Version } from './versions.ts';

export const BACKUP_NAME = 'simpletask-lua-guide-backup.json';
const FORMAT = 'simpletask-lua-guide backup';
const VERSION = 1;

export interface Backup {
  entries: [name: string, value: unknown][];
  versions: [name: string, Version[]][];
}

export const looksLikeBackup = (text: string): boolean =>
  new RegExp(`^\\s*\\{\\s*"format":\\s*"${FORMAT}"`).test(text);

/** Has what could not be saved too, so it is the way out when storage is full. */
export async function makeBackup(): Promise<string> {
  const entries = await Promise.all(storedNames().map(async (name) => [name, await valueOf(name)]));
  return JSON.stringify({
    format: FORMAT,
    version: VERSION,
    entries: entries.filter(([, value]) => value !== undefined),
    versions: await readVersions(),
  });
}

const isVersion = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.at === 'number' &&
  typeof value.before === 'string' &&
  value.value != null;
const arePairs = (value: unknown, holds: (second: unknown) => boolean): boolean =>
  Array.isArray(value) &&
  value.every((pair) => Array.isArray(pair) && typeof pair[0] === 'string' && holds(pair[1]));

/** Throws an error whose message completes "The file …". */
export function readBackup(text: string): Backup {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (cause) {
    throw new Error('is a backup that is cut off or damaged', { cause });
  }
  if (!isRecord(content) || content.format !== FORMAT)
    throw new Error('is not a backup of this guide');
  if (content.version !== VERSION)
    throw new Error(
      'is a backup from a newer version of the guide. Reload the page, and try again',
    );
  if (
    !arePairs(content.entries, (value) => value != null) ||
    !arePairs(content.versions, (list) => Array.isArray(list) && list.every(isVersion))
  )
    throw new Error('is a backup that is damaged');
  return content as unknown as Backup;
}

/** Removes nothing. Gives the way to take it back. */
export async function restoreBackup({ entries, versions }: Backup): Promise<() => Promise<void>> {
  for (const [name, list] of versions) await addVersions(name, list);
  const earlier: Backup['entries'] = [];
  for (const [name, value] of entries)
    earlier.push([name, await replaceValue(name, value, 'restoring a backup')]);
  return async () => {
    for (const [name, value] of earlier) await replaceValue(name, value, 'undoing a restore');
  };
}
