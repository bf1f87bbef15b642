/** Reads and restores the file that make-backup.ts writes. */
import { isRecord } from '../../engine/is-record.ts';
import { isVersion, type Version } from './keys.ts';
import { BACKUP } from './make-backup.ts';
import { replaceValues } from './replace-value.ts';
import { addVersions } from './versions.ts';

export interface Backup {
  entries: [name: string, value: unknown][];
  versions: [name: string, Version[]][];
}

/** The keys may be in any order, since a JSON tool may have sorted them. */
export const looksLikeBackup = (text: string): boolean =>
  text.startsWith('{') && new RegExp(`"format"\\s*:\\s*"${BACKUP.format}"`).test(text);

const arePairs = (value: unknown, holds: (second: unknown) => boolean): boolean =>
  Array.isArray(value) &&
  value.every((pair) => Array.isArray(pair) && typeof pair[0] === 'string' && holds(pair[1]));

/** Throws an error whose message completes "The file …". */
export function readBackup(text: string): Backup {
  let content: unknown;
  try {
    // A chat or a notes app may have put text around it.
    content = JSON.parse(text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1));
  } catch (cause) {
    throw new Error('is a backup, but it is cut off or damaged', { cause });
  }
  if (!isRecord(content) || content.format !== BACKUP.format)
    throw new Error('is not a backup of this guide');
  if (Number(content.version) > BACKUP.version)
    throw new Error(
      'is a backup from a newer version of the guide. Reload the page, and try again',
    );
  if (
    Number(content.version) !== BACKUP.version ||
    !arePairs(content.entries, (value) => value != null) ||
    !arePairs(content.versions, (list) => Array.isArray(list) && list.every(isVersion))
  )
    throw new Error('is a damaged backup');
  return content as unknown as Backup;
}

interface Restored {
  hasAllVersions: boolean;
  undo(): void;
}

/** Removes nothing. Gives undefined if the reader was asked and said no. */
export async function restoreBackup({ entries, versions }: Backup): Promise<Restored | undefined> {
  const undo = await replaceValues(entries, 'restoring a backup');
  if (!undo) return undefined;
  const added = await Promise.all(versions.map(([name, list]) => addVersions(name, list)));
  return { hasAllVersions: added.every(Boolean), undo: () => void undo('undoing a restore') };
}
