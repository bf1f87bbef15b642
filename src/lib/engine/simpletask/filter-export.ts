/** Writing saved_filters.txt. */
import { readSettings, SWITCHES, TICK_TABS, type SavedFilter } from './filter.ts';
import type { NamedFilters } from './saved-filters.ts';
import { withAllKeys, writeSorts } from './sort-order.ts';

/** Every key spelt out, since a missing one imports as false. Unknown keys are kept. */
export function exportedFilter(filter: SavedFilter, script?: string): SavedFilter {
  const settings = readSettings(filter, script);
  const exported: SavedFilter = { LUASCRIPT_TEST_TASK: '', ...filter };
  for (const tab of Object.keys(TICK_TABS) as (keyof typeof TICK_TABS)[]) {
    exported[tab] = settings.ticks[tab].names.join('\n');
    exported[`${tab}not`] = settings.ticks[tab].inverted;
  }
  for (const key of Object.keys(SWITCHES) as (keyof typeof SWITCHES)[])
    exported[key] = settings[key];
  return {
    ...exported,
    SORTS: writeSorts(withAllKeys(settings.sorts)),
    LUASCRIPT: settings.script,
    USE_SCRIPT: settings.useScript,
    query: settings.search,
  };
}

export const filtersFile = (filters: NamedFilters): string =>
  `${JSON.stringify(Object.fromEntries(filters), null, 2)}\n`;

export const writeSavedFilters = (filters: NamedFilters): string =>
  filtersFile(filters.map(([name, filter]) => [name, exportedFilter(filter)]));
