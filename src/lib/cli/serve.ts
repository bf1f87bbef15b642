import { accessSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

export const HOST = '127.0.0.1';

/** Looks for each file when it is asked for, so that the site may be built again meanwhile. */
export function serveSite(folder: string, port: number): Promise<{ server: Server; port: number }> {
  const notFoundPage = join(folder, '404.html');
  accessSync(notFoundPage);
  const files = sirv(folder, {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader('X-Content-Type-Options', 'nosniff'),
    onNoMatch(_, response) {
      const page = readFileSync(notFoundPage);
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(page);
    },
  });
  const server = createServer((request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return void response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    // The site has no use for ranges, and sirv throws on a backward one.
    delete request.headers.range;
    // A build can remove a file after it is found and before it is read.
    response.once('pipe', (file) => file.once('error', () => response.destroy()));
    try {
      files(request, response);
    } catch {
      response
        .writeHead(503, { 'Content-Type': 'text/plain; charset=utf-8', 'Retry-After': '10' })
        .end('The site is being built. Try again in a moment.');
    }
  });
  return new Promise((resolve, reject) => {
    server
      .once('error', reject)
      .listen(port, HOST, () => resolve({ server, port: (server.address() as AddressInfo).port }));
  });
}
