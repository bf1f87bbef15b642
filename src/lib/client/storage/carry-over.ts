/** Takes unsaved values through a reload. */
import { BEFORE_RELOAD } from '../reload.ts';
import { takeTabState, writeTabState } from '../tab-state.ts';

const KEY = 'unsaved1';

/** Fills `unsaved` with what the last page carried, and carries it into the next. */
export function carryOverReloads(unsaved: Map<string, unknown>): void {
  const carried = takeTabState(KEY) as [name: string, value: unknown][] | undefined;
  for (const [name, value] of carried ?? []) unsaved.set(name, value);

  addEventListener(BEFORE_RELOAD, (event) => {
    try {
      if (unsaved.size > 0) writeTabState(KEY, [...unsaved]);
    } catch {
      event.preventDefault();
    }
  });
}
