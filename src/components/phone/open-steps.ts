/** The way into the dialog. This is all of it that a page loads at first. */
import { readTabState } from '../../lib/client/tab-state.ts';
import { HISTORY_KEY, type StepsRequest } from './steps-request.ts';

/** If it cannot be loaded, the page's own notice says so. */
const load = () => import('./dialog.tsx').catch(() => undefined);

export const openSteps = (request: StepsRequest): Promise<void> =>
  load().then((dialog) => dialog?.openDialog(request));

// Android often reloads a page while the reader is in another app.
if (typeof history === 'object') {
  const reopen = (): void => {
    if (readTabState(HISTORY_KEY)) void load().then((dialog) => dialog?.followHistory());
  };
  addEventListener('popstate', reopen);
  reopen();
}
