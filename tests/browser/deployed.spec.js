/** The site on a plain static host under a sub-path, with its service worker. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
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
import { BASE, BUILT, buildUnderSubPath } from './sub-path-site.js';

const test = base.extend({
  built: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use, { project }) => use(await buildUnderSubPath(project.outputDir)),
    { scope: 'worker', timeout: 300_000 },
  ],
  host: async ({ built }, use) => {
    const files = sirv(built, { dev: true });
    /** Texts that a new version serves in place of the built files, by path. */
    const changed = new Map();
    const server = createServer((request, response) => {
      if (!request.url.startsWith(BASE)) return response.writeHead(404).end();
      const path = request.url.slice(BASE.length).replace(/\?.*/, '');
      const type = path.endsWith('.js') ? 'text/javascript' : 'text/html; charset=utf-8';
      if (changed.has(path))
        return response.writeHead(200, { 'Content-Type': type }).end(changed.get(path));
      request.url = `/${path}`;
      files(request, response);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const stop = () => server.close().closeAllConnections();
    const change = (path, edit) =>
      changed.set(path, edit(changed.get(path) ?? readFileSync(`${built}/${path}`, 'utf8')));
    await use({ change, stop, url: `http://127.0.0.1:${server.address().port}${BASE}` });
    stop();
  },
  baseURL: ({ host }, use) => use(host.url),
});

test.use({ serviceWorkers: 'allow' });
// In one worker, so that the other goes on with other files while the site is built.
test.describe.configure({ mode: 'default' });

async function firstVisit(page) {
  await visit(page, '');
  await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
}

test.describe('on a host', () => {
  test('after one visit, every file, the search, the editor and the engine work with the server stopped', async ({
    page,
    host,
  }) => {
    await firstVisit(page);
    host.stop();
    const paths = filesIn(BUILT)
      .filter((file) => !/^(?:sitemap|sw\.js)/.test(file))
      .map((file) => file.replace(/index\.html$/, ''));
    const missing = await page.evaluate(async (all) => {
      const failed = [];
      for (const path of all) if (!(await fetch(path).catch(() => ({}))).ok) failed.push(path);
      return failed;
    }, paths);
    expect(missing).toEqual([]);

    await visit(page, 'learn/tables/');
    await visit(page, 'recipes/overdue');
    await expect(page).toHaveURL(`${host.url}recipes/overdue/`);
    expect((await page.goto('no/such/page/')).status()).toBe(404);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('This page does not exist');
    await visit(page, `builder/#v1=${encodeURIComponent('{"query":"@work"}')}`);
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

  test('a new version waits to be asked for and arrives whole, and a tab with unsaved edits loses none', async ({
    page,
    context,
    host,
  }) => {
    await firstVisit(page);
    await editBlock(page.locator('.block'), filterBy('f.lists.work'));
    await page.evaluate(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('full', 'QuotaExceededError');
      };
    });
    await page.keyboard.type(' -- unsaved');

    for (const file of ['index.html', 'about/index.html']) {
      host.change(file, (html) => html.replace('</main>', '<p>Second edition</p></main>'));
      host.change('sw.js', (script) => script.replace(`url:"${file}",revision:"`, '$&2'));
    }
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    const offer = page.locator('.update');
    await expect(offer).toContainText('not saved', { timeout: 60_000 });

    const other = await context.newPage();
    await visit(other, 'about/');
    await expect(other.locator('.update')).toContainText('You will not lose your edits');
    await expect(other.getByText('Second edition')).toBeHidden();
    await button(other, 'Update').click();
    await expect(other.getByText('Second edition')).toBeVisible();
    host.stop();

    await page.bringToFront();
    await expect(page.getByText('Second edition')).toBeHidden();
    expect((await downloaded(button(offer, 'Download a backup'))).text).toContain('-- unsaved');
    await button(offer, 'Update').click();
    await expect(page.getByText('Second edition')).toBeVisible();
    await expect(page.locator('.block').getByRole('textbox')).toContainText('-- unsaved');
    await expect(rows(page)).toHaveCount(2);
  });

  test('the site can be installed, and is no share target, but takes what is shared to an older copy', async ({
    page,
    host,
  }) => {
    await firstVisit(page);
    const session = await page.context().newCDPSession(page);
    const { url, errors, data } = await session.send('Page.getAppManifest');
    const { start_url: start, display, icons, share_target: shareTarget } = JSON.parse(data);
    // With no service worker running, a share target would post the reader's file to the host.
    expect({ errors, display, start: new URL(start, url).href, shareTarget }).toEqual({
      errors: [],
      display: 'standalone',
      start: host.url,
      shareTarget: undefined,
    });
    for (const { src, sizes } of icons) {
      const png = await (await page.request.get(new URL(src, url).href)).body();
      expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
    }

    host.stop();
    await page.evaluate(() => {
      const form = document.body.appendChild(document.createElement('form'));
      const input = form.appendChild(document.createElement('input'));
      const data = new DataTransfer();
      data.items.add(new File(['(A) Dig\nSow'], 'todo.txt'));
      Object.assign(input, { type: 'file', name: 'files', files: data.files });
      Object.assign(form, {
        action: 'playground/shared/',
        method: 'POST',
        enctype: 'multipart/form-data',
      }).submit();
    });
    await button(page, 'Use as my tasks').click();
    await expect(page.locator('.reports')).toContainText('2 tasks');
  });
});
