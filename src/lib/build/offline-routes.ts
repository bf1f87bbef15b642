/** What the service worker does beyond serving its files. Workbox copies each function's text, so they import nothing. */
import type { RuntimeCaching } from 'workbox-build';

interface Asked {
  request: Request;
  url: URL;
}

declare const registration: ServiceWorkerRegistration;

export const OFFLINE_ROUTES: RuntimeCaching[] = [
  {
    // A copy installed while the site was a share target stays one until the browser renews
    // its manifest. Without this, a shared file would go to the host.
    // client/offline/shared-files.ts picks it up.
    method: 'POST',
    urlPattern: ({ url }: Asked): boolean => url.href === `${registration.scope}playground/shared/`,
    handler: async ({ request }: Asked): Promise<Response> => {
      const inbox = await caches.open('simpletask-lua-guide-inbox');
      await inbox.put(
        `${registration.scope}playground/shared/`,
        new Response(await request.formData()),
      );
      return Response.redirect(`${registration.scope}playground/`, 303);
    },
  },
  {
    // Only addresses that are not among the files get this far.
    urlPattern: ({ request }: Asked): boolean => request.mode === 'navigate',
    handler: async ({ request, url }: Asked): Promise<Response> => {
      const stored = (address: string): Promise<Response | undefined> =>
        caches.match(address, { ignoreSearch: true });
      if (await stored(`${url.origin}${url.pathname}/index.html`))
        return Response.redirect(`${url.origin}${url.pathname}/${url.search}`, 302);
      return fetch(request).catch(async () => {
        const page = await stored(`${registration.scope}404.html`);
        return new Response(page?.body, { status: 404, headers: page?.headers });
      });
    },
  },
];
