/** What another app has shared to an older installed copy. See build/offline-routes.ts. */
import { siteUrl } from '../page/site-url.ts';

const INBOX = 'simpletask-lua-guide-inbox';

export async function takeSharedFiles(): Promise<File[]> {
  if (!('caches' in window)) return [];
  const parcel = await caches.match(siteUrl('playground/shared/'), { cacheName: INBOX });
  const form = await parcel?.formData();
  if (!form) return [];
  await caches.delete(INBOX);
  const files = form
    .getAll('files')
    .filter((file): file is File => file instanceof File && file.name !== '');
  const text = form.get('text');
  return files.length === 0 && typeof text === 'string' ? [new File([text], 'Shared text')] : files;
}
