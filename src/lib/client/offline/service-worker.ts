/** Registers the service worker, and lets the reader choose when a new version takes over. */
import { Workbox } from 'workbox-window';
import { isSaving } from '../storage/storage.ts';
import { reloadKeepingWork } from '../reload.ts';
import { siteUrl } from '../page/site-url.ts';

/** `offer` is called when a new version is ready, with the function that switches to it. */
export async function keepOffline(offer: (update: () => void) => void): Promise<void> {
  const workbox = new Workbox(siteUrl('sw.js'));
  let isOffered = false;
  let isWanted = false;
  workbox.addEventListener('waiting', () => {
    isOffered = true;
    offer(() => {
      isWanted = true;
      workbox.messageSkipWaiting();
    });
  });
  // The old version's files are gone by now, so every open tab moves on, unless it has unsaved work.
  workbox.addEventListener('controlling', ({ isUpdate }) => {
    if (!isUpdate && !isOffered) return;
    if (isWanted || isSaving()) reloadKeepingWork();
    else offer(reloadKeepingWork);
  });
  await workbox.register();
}
