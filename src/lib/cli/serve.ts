import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export const HOST = '127.0.0.1';

/** Serves the files that are in `folder` now, from a list of them, so no path can lead outside it. */
export function serveSite(folder: string, port: number): Promise<{ server: Server; port: number }> {
  const notFound = readFileSync(join(folder, '404.html'));
  const files = sirv(folder, {
    etag: true,
    setHeaders: (response) =>
      response
        .setHeader('X-Content-Type-Options', 'nosniff')
        .setHeader('Cache-Control', 'no-cache'),
    onNoMatch: (_, response) =>
      void response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(notFound),
  });
  const server = createServer((request, response) => {
    // The site has no use for ranges, and sirv throws on a backward one.
    delete request.headers.range;
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
  return new Promise((resolve, reject) => {
    server
      .once('error', reject)
      .listen(port, HOST, () => resolve({ server, port: (server.address() as AddressInfo).port }));
  });
}
