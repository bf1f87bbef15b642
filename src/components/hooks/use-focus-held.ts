import { useLayoutEffect } from 'preact/hooks';

/** While an element that matches has the focus, it keeps its place on the screen, whatever the caller draws above it. */
export function useFocusHeld(selector: string, content: unknown): void {
  const held = typeof document === 'undefined' ? null : document.activeElement?.closest(selector);
  const top = held?.getBoundingClientRect().top ?? 0;
  useLayoutEffect(() => {
    if (held) scrollBy(0, held.getBoundingClientRect().top - top);
  });
  // Only after typing, since the reader may have scrolled away on purpose.
  useLayoutEffect(() => {
    document.activeElement?.closest(selector)?.scrollIntoView({ block: 'nearest' });
  }, [selector, content]);
}
