/** Mends Starlight's search box. This must run before Starlight's own script. */

const IDLE_DEADLINE_MS = 500;

export function mendSearchBox(): void {
  // Starlight builds the box once the browser is idle, and Chromium may never say that it is.
  const whenIdle = window.requestIdleCallback?.bind(window);
  if (whenIdle)
    window.requestIdleCallback = (callback, options) =>
      whenIdle(callback, { timeout: IDLE_DEADLINE_MS, ...options });

  const holder = document.querySelector('#starlight__search');
  if (!holder) return;
  const arrival = new MutationObserver(() => {
    const box = holder.querySelector('input');
    if (!box) return;
    arrival.disconnect();
    // Pagefind gives its box a title and no label.
    box.setAttribute('aria-label', 'Search');
    if (holder.closest('dialog')?.open) box.focus();
  });
  arrival.observe(holder, { childList: true, subtree: true });
}
