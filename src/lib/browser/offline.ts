/** Registers the service worker, and lets the reader choose when a new version takes over. */
import { siteUrl } from './site-url.ts';

/** `offer` is called when a new version is ready, with the function that switches to it. */
export async function keepOffline(offer: (update: () => void) => void): Promise<void> {
  const { serviceWorker } = navigator;
  const hadController = serviceWorker.controller !== null;
  // The old version's files are gone by now, so every open tab moves on. Edits are already saved.
  serviceWorker.addEventListener(
    'controllerchange',
    () => (hadController || isUpdating) && location.reload(),
  );

  let isUpdating = false;
  const registration = await serviceWorker.register(siteUrl('sw.js'));
  const offerWaiting = (): void => {
    if (!registration.waiting || !registration.active) return;
    isUpdating = true;
    offer(() => registration.waiting?.postMessage({ type: 'SKIP_WAITING' }));
  };
  const follow = (): void => registration.installing?.addEventListener('statechange', offerWaiting);
  registration.addEventListener('updatefound', follow);
  follow();
  offerWaiting();
}
