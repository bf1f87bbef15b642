/** The reader's saved filters, each stored under its name, with a copy of how it first came. */
import type { SavedFilter } from '../../preview.ts';
import { exportedFilter } from '../../engine/simpletask/filter-export.ts';
import type { NamedFilters } from '../../engine/simpletask/saved-filters.ts';
import { asImported, KEYS } from '../storage/keys.ts';
import { idsIn, read, write } from '../storage/storage.ts';
import { keepVersions } from '../storage/keep-version.ts';
import { copyVersions } from '../storage/versions.ts';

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

/** Says whether the filters may be replaced. */
const keepFilters = (names: string[], before: string): boolean =>
  keepVersions(
    names.map((name) => [KEYS.filter(name), read(KEYS.filter(name))]),
    before,
  );

/** False if the reader was asked and said no. */
export function removeFilter(name: string): boolean {
  if (!keepFilters([name], 'it was deleted')) return false;
  writeFilter(name);
  return true;
}

/** Its earlier versions go with it. Like `addFilter`, it gives the name that the filter now has. */
export function renameFilter(old: string, wanted: string, filter = read(KEYS.filter(old))): string {
  if (wanted === old || !filter || !keepFilters([old], 'it was renamed')) return old;
  const name = addFilter(wanted, filter, importedFilter(old));
  void copyVersions(KEYS.filter(old).name, KEYS.filter(name).name);
  writeFilter(old);
  return name;
}

/** The same for a filter and its export, which spells out what the filter leaves unsaid. */
const meaningOf = (filter: SavedFilter): string =>
  JSON.stringify(Object.entries(exportedFilter(filter)).sort());

/**
 * The app's import replaces a filter of the same name. Here the earlier one stays beside it. Gives
 * undefined if the reader was asked and said no.
 */
export function importFilters(
  filters: NamedFilters,
): { renamed: string[]; undo(): void } | undefined {
  const earlier = filters.map(
    ([name]) => [name, read(KEYS.filter(name)), importedFilter(name)] as const,
  );
  const replaced = earlier.flatMap(([name, own, imported], index) =>
    own && meaningOf(own) !== meaningOf(filters[index][1]) ? { name, own, imported } : [],
  );
  if (
    !keepFilters(
      replaced.map(({ name }) => name),
      'an import',
    )
  )
    return undefined;
  for (const [name, filter] of filters) writeFilter(name, filter, filter);
  const renamed = replaced.map(({ name, own, imported }) =>
    addFilter(`${name} (earlier)`, own, imported),
  );
  function undo(): void {
    if (!keepFilters([...renamed, ...filters.map(([name]) => name)], 'undoing an import')) return;
    for (const name of renamed) writeFilter(name);
    for (const [name, own, imported] of earlier) writeFilter(name, own, imported);
  }
  return { renamed, undo };
}
