/** Sent to the window. storage.ts cancels it if it cannot carry its unsaved work into the next page. */
export const BEFORE_RELOAD = 'before-reload';

export function reloadKeepingWork(): void {
  if (
    dispatchEvent(new Event(BEFORE_RELOAD, { cancelable: true })) ||
    confirm(
      'Your latest edits are not saved. To save them, tap Cancel and download a backup. Reload anyway?',
    )
  )
    location.reload();
}

/** Sent to the window, for a failure that neither Astro nor Vite announces. */
export const LOAD_FAILED = 'load-failed';

export const reportLoadFailure = (): void =>
  void globalThis.dispatchEvent?.(new Event(LOAD_FAILED));
