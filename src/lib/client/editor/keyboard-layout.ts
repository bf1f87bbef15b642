/** Gives the screen to the code that is being edited, once the keyboard has made it short. editing.css does the rest. */

const SHORT_SCREEN = '(max-height: 32rem)';
/** For the editing bar, and a line to spare. */
const FOOT_PX = 112;

let edited: Element | undefined;

/** Scrolls until all the code shows or its first line is at the top, so the cursor only ever moves up the screen. */
export function makeRoom(): void {
  if (!edited || !matchMedia(SHORT_SCREEN).matches) return;
  const { top, bottom } = edited.getBoundingClientRect();
  const distance = Math.min(top, bottom - innerHeight + FOOT_PX);
  if (distance > 0) scrollBy(0, distance);
}

export function startEditing(code: Element): void {
  edited = code;
  document.documentElement.toggleAttribute('data-editing', true);
  addEventListener('resize', makeRoom);
}

export function stopEditing(): void {
  edited = undefined;
  document.documentElement.toggleAttribute('data-editing', false);
  removeEventListener('resize', makeRoom);
}
