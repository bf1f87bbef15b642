/** A slowed phone-sized Chromium on the built site, and a stopwatch on the page's own clock. */
import { once } from 'node:events';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { scriptsLoaded } from '../browser/loading.js';
import { chromiumPath } from '../support/browsers.js';
import { FILES, readBuiltBytes } from '../support/built-site.js';

const SLOWDOWN = 4;
const SLOW_CONNECTION = {
  offline: false,
  latency: 150,
  downloadThroughput: 1.6e6 / 8,
  uploadThroughput: 750e3 / 8,
};
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** Compressed, as a host would send it. */
const packed = new Map(FILES.map((file) => [`/${file}`, gzipSync(readBuiltBytes(file))]));
const server = createServer(({ url }, response) => {
  const file = url.replace(/\?.*/, '').replace(/\/$/, '/index.html');
  const headers = {
    'content-encoding': 'gzip',
    'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
    'cache-control': 'max-age=600',
  };
  if (packed.has(file)) response.writeHead(200, headers).end(packed.get(file));
  else response.writeHead(404).end();
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await chromium.launch({ executablePath: await chromiumPath() });
console.log(`Chromium ${browser.version()}, 360 px wide, CPU slowed ${SLOWDOWN} times`);

export async function closeAll() {
  await browser.close();
  server.close();
}

/** A first visit, with an empty cache. */
export async function open(path, { isSlow = false } = {}) {
  const page = await browser.newPage({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    isMobile: true,
    serviceWorkers: 'block',
  });
  const scripts = scriptsLoaded(page);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: SLOWDOWN });
  if (isSlow) {
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', SLOW_CONNECTION);
  }
  await page.goto(`http://127.0.0.1:${server.address().port}/${path}`, {
    waitUntil: 'networkidle',
  });
  return { page, scripts };
}

/** From the event to the frame after `selector` first matches. */
export async function timeUntil(page, event, selector, act) {
  await page.evaluate(
    ([event, selector]) => {
      window.elapsed = new Promise((resolve, reject) => {
        setTimeout(() => reject(new Error(`${selector} never came`)), 20_000);
        const wait = (since) =>
          requestAnimationFrame(() =>
            document.querySelector(selector)
              ? setTimeout(() => resolve(performance.now() - since))
              : wait(since),
          );
        addEventListener(event, ({ timeStamp }) => wait(timeStamp), { once: true, capture: true });
      });
    },
    [event, selector],
  );
  await act();
  return page.evaluate(() => window.elapsed);
}

/** The selector that matches once an element has finished its next run. */
export const nextRunOf = async (page, selector) =>
  `${selector}[data-runs="${Number(await page.locator(selector).first().getAttribute('data-runs')) + 1}"]`;

export const chooseFile = (page, row, text) =>
  page
    .locator('.file-rows input[type=file]')
    .nth(row)
    .setInputFiles({ name: 'file.txt', mimeType: 'text/plain', buffer: Buffer.from(text) });
