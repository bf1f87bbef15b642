/** The site on a plain static host under a sub-path, with its service worker. */
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';
import { filesIn } from '../../src/lib/build/site-files.ts';
import {
  test as base,
  button,
  downloaded,
  editBlock,
  expect,
  filterBy,
  rows,
  visit,
} from './fixtures.js';

const BASE = '/some/guide/';
const BUILT = 'dist-subpath';

const test = base.extend({
  built: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      // The build itself fails on a link that leaves the base.
      const env = { ...process.env, SITE_URL: `https://example.org${BASE}` };
      execFileSync(process.execPath, ['scripts/astro.js', 'build', '--outDir', BUILT], { env });
      await use(BUILT);
    },
    { scope: 'worker', timeout: 240_000 },
  ],
  host: async ({ built }, use, info) => {
    const folder = info.outputPath('site');
    cpSync(built, folder, { recursive: true });
    const files = sirv(folder, { dev: true });
    const server = createServer((request, response) => {
      if (!request.url.startsWith(BASE)) return response.writeHead(404).end();
      request.url = request.url.slice(BASE.length - 1);
      files(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => server.close().closeAllConnections();
    await use({ folder, stop, url: `http://127.0.0.1:${server.address().port}${BASE}` });
    stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

test.use({ serviceWorkers: 'allow' });
// Offline, a page's islands now and then fail to start, for a cause not yet known. A pass on the
// second try is reported as flaky.
test.describe.configure({ mode: 'default', timeout: 240_000, retries: 1 });

async function firstVisit(page) {
  await visit(page, '');
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
}

test.describe('on a host', () => {
  test('after one visit, every page, the search, the editor and the engine work with the server stopped', async ({
    page,
    host,
  }) => {
    await firstVisit(page);
    host.stop();
    for (const file of filesIn(BUILT).filter((name) => name.endsWith('.html')))
      await visit(page, file.replace(/index\.html$/, ''));

    await visit(page, 'recipes/overdue');
    await expect(page).toHaveURL(`${host.url}recipes/overdue/`);
    expect((await page.goto('no/such/page/')).status()).toBe(404);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page is nil');
    await visit(page, 'builder/');
    await page.locator('.query-line .code').click();
    await page.getByRole('textbox', { name: /query/i }).fill('@work');
    await expect(rows(page)).toHaveCount(2);

    await visit(page, '');
    await editBlock(page.locator('.block'), filterBy('f.lists.work or f.tags.desk'));
    await expect(rows(page)).toHaveCount(2);
    await page.locator('.task').first().click();
    await expect(page.locator('.sentence')).toContainText('Shown because');
    await page.getByRole('link', { name: 'Read about this' }).click();
    await expect(page).toHaveURL(`${host.url}learn/sets/signs/#lists-are-not-tags`);
    await button(page, 'Search').click();
    await page.getByRole('dialog').getByRole('textbox').fill('overdue');
    await page
      .getByRole('dialog')
      .getByRole('link', { name: /^Show what is overdue/ })
      .click();
    await expect(page).toHaveURL(`${host.url}recipes/overdue/`);
    await page.locator('.block').getByRole('link', { name: 'Playground' }).click();
    await expect(page.locator('.workbench')).toHaveAttribute('data-runs', '1');
  });

  test('a new version waits to be asked for, owns up to what is not saved, arrives whole and keeps edits', async ({
    page,
    host,
  }) => {
    await firstVisit(page);
    await editBlock(page.locator('.block'), filterBy('f.lists.work'));
    const change = (file, from, to) =>
      writeFileSync(
        `${host.folder}/${file}`,
        readFileSync(`${host.folder}/${file}`, 'utf8').replace(from, to),
      );
    for (const file of ['index.html', 'about/index.html'])
      change(file, '</main>', '<p>Second edition</p></main>');
    change('sw.js', /revision:"/g, 'revision:"2');

    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    await page.keyboard.type(' -- unsaved');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    const offer = page.locator('.update');
    await expect(offer).toContainText('updating would lose them', { timeout: 60_000 });
    expect((await downloaded(button(offer, 'Download a backup'))).text).toContain('-- unsaved');
    await visit(page, 'about/');
    await expect(page.getByText('Second edition')).toBeHidden();
    await expect(offer).toContainText('Your edits stay');
    await button(page, 'Update').click();
    await expect(page.getByText('Second edition')).toBeVisible();
    host.stop();
    await visit(page, '');
    await expect(page.getByText('Second edition')).toBeVisible();
    await expect(rows(page)).toHaveCount(2);
  });

  test('a file or a text shared from another app is offered its place, and reaches no server', async ({
    page,
    host,
  }) => {
    await firstVisit(page);
    host.stop();
    const { share_target: target } = JSON.parse(
      readFileSync(`${host.folder}/manifest.webmanifest`, 'utf8'),
    );
    async function share(file, text) {
      await page.evaluate(
        ({ action, method, enctype, params, file, text }) => {
          const form = Object.assign(document.createElement('form'), { action, method, enctype });
          const input = Object.assign(
            document.createElement('input'),
            file
              ? { type: 'file', name: params.files[0].name }
              : { name: params.text, value: text },
          );
          const data = new DataTransfer();
          if (file) input.files = (data.items.add(new File([text], file)), data.files);
          document.body.appendChild(form).append(input);
          form.submit();
        },
        { ...target, action: host.url + target.action, file, text },
      );
    }
    await share('todo.txt', '(A) Dig\nSow');
    await button(page, 'Use as my tasks').click();
    await expect(page.locator('.reports')).toContainText('2 tasks');
    await share(undefined, filterBy('f.priority'));
    await button(page, 'Make a filter of it').click();
    await expect(page.locator('.peek')).toContainText('1 of 2');
  });

  test('the manifest makes the site installable where it is', async ({ page, host }) => {
    await firstVisit(page);
    const { url, errors, data } = await (
      await page.context().newCDPSession(page)
    ).send('Page.getAppManifest');
    const { start_url: start, display, icons } = JSON.parse(data);
    expect({ errors, display, start: new URL(start, url).href }).toEqual({
      errors: [],
      display: 'standalone',
      start: host.url,
    });
    for (const { src, sizes } of icons) {
      const png = await (await page.request.get(new URL(src, url).href)).body();
      expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
    }
  });
});
