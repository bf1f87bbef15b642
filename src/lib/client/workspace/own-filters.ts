/** The reader's saved filters, each stored under its name, with a copy of how it first came. */
import type { SavedFilter } from '../../preview.ts';
import { exportedFilter } from '../../engine/simpletask/filter-export.ts';
import type { NamedFilters } from '../../engine/simpletask/saved-filters.ts';
import { asImported, KEYS } from '../storage/keys.ts';
import { idsIn, read, write } from '../storage/storage.ts';
import { copyVersions, keepVersion } from '../storage/versions.ts';

export const filterNames = (): string[] => idsIn(KEYS.filter);
export const ownFilters = (): NamedFilters =>
  filterNames().map((name) => [name, read(KEYS.filter(name)) ?? {}]);
export const importedFilter = (name: string): SavedFilter | undefined =>
  read(asImported(KEYS.filter(name)));

function writeFilter(name: string, filter?: SavedFilter, imported?: SavedFilter): void {
  write(KEYS.filter(name), filter);
  write(asImported(KEYS.filter(name)), imported);
}

/** Replaces no other filter, so it gives the name that it had to take. */
export function addFilter(wanted: string, filter: SavedFilter, imported = filter): string {
  const taken = filterNames();
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted} (${count})`;
  writeFilter(name, filter, imported);
  return name;
}

export function removeFilter(name: string, before = 'it was deleted'): void {
  void keepVersion(KEYS.filter(name).name, read(KEYS.filter(name)), before);
  writeFilter(name);
}

/** Its earlier versions go with it. Like `addFilter`, it gives the name that it had to take. */
export function renameFilter(old: string, wanted: string, filter = read(KEYS.filter(old))): string {
  if (wanted === old || !filter) return old;
  const name = addFilter(wanted, filter, importedFilter(old));
  void copyVersions(KEYS.filter(old).name, KEYS.filter(name).name);
  removeFilter(old, 'it was renamed');
  return name;
}

/** The same for a filter and its export, which spells out what the filter leaves unsaid. */
const meaningOf = (filter: SavedFilter): string =>
  JSON.stringify(Object.entries(exportedFilter(filter)).sort());

/** The app's import replaces a filter of the same name. Here the earlier one is kept beside it. */
export function importFilters(filters: NamedFilters): { renamed: string[]; undo(): void } {
  const renamed: string[] = [];
  const earlier = filters.map(
    ([name]) => [name, read(KEYS.filter(name)), importedFilter(name)] as const,
  );
  for (const [name, filter] of filters) writeFilter(name, filter, filter);
  for (const [index, [name, own, imported]] of earlier.entries()) {
    if (own && meaningOf(own) !== meaningOf(filters[index][1])) {
      void keepVersion(KEYS.filter(name).name, own, 'an import');
      renamed.push(addFilter(`${name} (earlier)`, own, imported));
    }
  }
  function undo(): void {
    for (const name of [...renamed, ...earlier.map(([name]) => name)])
      removeFilter(name, 'undoing an import');
    for (const [name, own, imported] of earlier) writeFilter(name, own, imported);
  }
  return { renamed, undo };
}
