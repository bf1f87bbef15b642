/** A browser remembers that a module failed for as long as the page is open, so only a reload helps. */
import { LOAD_FAILED, reloadKeepingWork } from '../../reload.ts';
import { canReload, showReloadNotice } from './reload-notice.ts';

/** From an island, from any `import()`, and from the guide's own code. */
const FAILURES = ['astro:hydration-error', 'vite:preloadError', LOAD_FAILED];
/** Leaving a page also fails its requests, and a reload would then bring the reader back. */
const SIGNS_OF_USE = ['click', 'keydown', 'input', 'drop', 'beforeunload'];

const isReload = (): boolean =>
  (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined)
    ?.type === 'reload';

/** Reloads once by itself if the reader has done nothing yet. Otherwise it offers to. */
export function watchForLoadFailures(): void {
  let mayReload = !isReload();
  let isReloading = false;
  for (const type of SIGNS_OF_USE) addEventListener(type, () => (mayReload = false), true);

  async function recover(): Promise<void> {
    if (mayReload && !isReloading && (await canReload()) && mayReload) {
      isReloading = true;
      reloadKeepingWork();
    }
    if (!isReloading) showReloadNotice();
  }
  for (const type of FAILURES) addEventListener(type, () => void recover());
  addEventListener(
    'error',
    ({ target }) => {
      if (target instanceof Element && target.matches('script, link[rel=stylesheet]'))
        void recover();
    },
    true,
  );
}
