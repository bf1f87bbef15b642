/** One file of everything that the browser stores. docs/formats.md describes it. */
import { keyNamed } from './keys.ts';
import { UNREADABLE, valueOf, type Entry } from './replace-value.ts';
import { storedNames } from './storage.ts';
import { readVersions } from './versions.ts';

export const BACKUP = {
  name: 'simpletask-lua-guide-backup.json',
  format: 'simpletask-lua-guide backup',
  version: 1,
};

/** Has what could not be saved too, so it is the way out when storage is full. `missing` labels what could not be read. */
export async function makeBackup(): Promise<{ text: string; missing: string[] }> {
  const names = storedNames().filter((name) => !keyNamed(name).isVersion);
  const entries = await Promise.all(
    names.map(async (name): Promise<Entry> => [name, await valueOf(name)]),
  );
  const { versions, isWhole } = await readVersions();
  const missing = entries.flatMap(([name, value]) =>
    value === UNREADABLE ? keyNamed(name).label : [],
  );
  return {
    text: JSON.stringify({
      format: BACKUP.format,
      version: BACKUP.version,
      entries: entries.filter(([, value]) => value != null && value !== UNREADABLE),
      versions,
    }),
    missing: isWhole ? missing : [...missing, 'The earlier versions'],
  };
}
