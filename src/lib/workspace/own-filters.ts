/** The reader's saved filters, each stored under its name. */
import type { SavedFilter } from '../preview.ts';
import type { NamedFilters } from '../simpletask/saved-filters.ts';
import { KEYS } from '../storage/keys.ts';
import { idsIn, read, write } from '../storage/storage.ts';

export const filterNames = (): string[] => idsIn(KEYS.filter);
export const ownFilters = (): NamedFilters =>
  filterNames().map((name) => [name, read(KEYS.filter(name)) ?? {}]);
export const writeFilter = (name: string, filter: SavedFilter | undefined): void =>
  write(KEYS.filter(name), filter);

export function unusedName(wanted: string): string {
  const taken = filterNames();
  let name = wanted;
  for (let count = 2; taken.includes(name); count++) name = `${wanted} (${count})`;
  return name;
}

/** The app's import replaces a filter of the same name. Here the earlier one is kept beside it. */
export function importFilters(filters: NamedFilters): { renamed: string[] } {
  const renamed = [];
  for (const [name, filter] of filters) {
    const earlier = read(KEYS.filter(name));
    if (earlier && JSON.stringify(earlier) !== JSON.stringify(filter)) {
      renamed.push(unusedName(`${name} (earlier)`));
      writeFilter(renamed[renamed.length - 1], earlier);
    }
    writeFilter(name, filter);
  }
  return { renamed };
}
