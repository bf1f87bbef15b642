/** The reader's filters as saved_filters.txt, with nothing rewritten that they did not change. */
import { exportedFilter, filtersFile } from '../../engine/simpletask/filter-export.ts';
import { readSettings } from '../../engine/simpletask/filter.ts';
import type { NamedFilters } from '../../engine/simpletask/saved-filters.ts';
import { keysAboveHeading } from '../../engine/simpletask/sort-order.ts';
import { importedFilter } from './own-filters.ts';

/** `fixed` names the filters whose sort order had to be completed. */
export function exportFilters(filters: NamedFilters): { text: string; fixed: string[] } {
  const fixed: string[] = [];
  const entries: NamedFilters = filters.map(([name, filter]) => {
    const { sorts } = readSettings(filter);
    const spelt = exportedFilter(filter);
    const isUntouched = JSON.stringify(filter) === JSON.stringify(importedFilter(name));
    const whole = isUntouched ? filter : { ...spelt, SORTS: filter.SORTS ?? spelt.SORTS };
    // The app looks for its headings past the end of such a list, and raises an exception.
    if (keysAboveHeading(sorts) < sorts.length) return [name, whole];
    fixed.push(name);
    return [name, { ...whole, SORTS: spelt.SORTS }];
  });
  return { text: filtersFile(entries), fixed };
}
