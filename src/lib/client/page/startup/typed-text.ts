/** Text that no script has stored yet is typed in again after a reload. */
import { BEFORE_RELOAD } from '../../reload.ts';
import { takeTabState, writeTabState } from '../../tab-state.ts';

const KEY = 'typed1';
/** A box that is read only on request, and a field whose script has not arrived. */
const UNSTORED = 'textarea[id], input[id][data-waiting]:not([type=file])';

type Field = HTMLInputElement | HTMLTextAreaElement;

export function carryTypedText(): void {
  addEventListener(BEFORE_RELOAD, () => {
    const typed = [...document.querySelectorAll<Field>(UNSTORED)]
      .filter(({ value, defaultValue }) => value !== defaultValue)
      .map(({ id, value }) => [id, value]);
    if (typed.length > 0) writeTabState(KEY, typed);
  });
  addEventListener('DOMContentLoaded', () => {
    for (const [id, value] of (takeTabState(KEY) as string[][] | undefined) ?? []) {
      const field = document.getElementById(id) as Field | null;
      if (!field) continue;
      field.value = value;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });
}
