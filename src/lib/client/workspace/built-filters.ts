/** The reader's saved filters that the builder made, and that it may therefore make again. */
import { isAsBuilt, reopen } from '../../builder/comment.ts';
import { compact, type View } from '../../builder/view.ts';
import { readSettings, type SavedFilter } from '../../engine/simpletask/filter.ts';
import { KEYS } from '../storage/keys.ts';
import { read, write } from '../storage/storage.ts';
import { keepVersions } from '../storage/keep-version.ts';
import { filterNames } from './own-filters.ts';

/** Undefined unless the filter's script is just as it was built. */
export function viewSavedAs(name: string): View | undefined {
  const { script } = readSettings(read(KEYS.filter(name)) ?? {});
  return isAsBuilt(script) ? reopen(script)?.view : undefined;
}

/** Equal views are equal text. */
export const viewText = (view: View): string => JSON.stringify(compact(view));

const withoutSettings = (view: View | undefined): string | undefined =>
  view && viewText({ ...view, app: undefined });

/** The filter that is open in the playground comes first. */
export const nameOfSaved = (view: View): string | undefined =>
  [read(KEYS.currentFilter) ?? '', ...filterNames()].find(
    (name) => withoutSettings(viewSavedAs(name)) === withoutSettings(view),
  );

/** Changes what a view decides, and leaves the reader's ticks. False if the reader was asked and said no. */
export function rebuildFilter(
  name: string,
  { LUASCRIPT, USE_SCRIPT, SORTS, HIDEHIDDEN }: SavedFilter,
): boolean {
  const key = KEYS.filter(name);
  if (!keepVersions([[key, read(key)]], 'it was built again')) return false;
  write(key, { ...read(key), LUASCRIPT, USE_SCRIPT, SORTS, HIDEHIDDEN });
  return true;
}
