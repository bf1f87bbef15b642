/** Takes unsaved values through a reload in the tab's history, which works when storage does not. */
import { BEFORE_RELOAD } from '../reload.ts';

type Entries = [name: string, value: unknown][];

const setCarried = (unsaved1?: Entries): void =>
  history.replaceState({ ...(history.state as object | null), unsaved1 }, '');

/** Fills `unsaved` with what the last page carried, and carries it into the next. */
export function carryOverReloads(unsaved: Map<string, unknown>): void {
  const carried = (history.state as { unsaved1?: Entries } | null)?.unsaved1;
  for (const [name, value] of carried ?? []) unsaved.set(name, value);
  // Otherwise a later reload would put them back over newer edits.
  if (carried) setCarried();

  addEventListener(BEFORE_RELOAD, (event) => {
    try {
      if (unsaved.size > 0) setCarried([...unsaved]);
    } catch {
      event.preventDefault();
    }
  });
}
