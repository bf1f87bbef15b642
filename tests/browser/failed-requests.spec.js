/** Requests fail or come late, on purpose. */
import { button, downloaded, editBlock, expect, filterBy, rows, test, visit } from './fixtures.js';
import { expectUsable } from './usable.js';

const LESSON = 'learn/tables/';
const SHARED_CHUNK = /\/hooks\.module\./;
const notice = (page) => page.getByRole('alert').filter({ hasText: 'Part of this page' });

/** Gives the way to stop. */
async function fail(page, url, times) {
  await page.context().route(url, (route) => route.abort(), { times });
  return () => page.context().unroute(url);
}

/** Gives the way to let them through. */
async function delay(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(url, (route) => released.then(() => route.continue()));
  return release;
}

function countLoads(page) {
  const loads = { count: 0 };
  page.on('request', (request) => request.isNavigationRequest() && loads.count++);
  return loads;
}

test('one failed request for a shared chunk, a page’s script or the engine needs nothing from the reader', async ({
  page,
}) => {
  const loads = countLoads(page);
  await fail(page, SHARED_CHUNK, 1);
  await page.goto(LESSON, { waitUntil: 'commit' });
  await expect.poll(() => loads.count).toBe(2);
  await expect(page.locator('astro-island:not([ssr]) .block').first()).toBeVisible();

  await fail(page, /\/Search\.astro/, 1);
  await page.goto('about/', { waitUntil: 'commit' });
  await expect.poll(() => loads.count).toBe(4);

  await fail(page, /\/worker-/, 1);
  await visit(page, 'recipes/inbox/');
  await editBlock(page.locator('.block'), filterBy('f.lists.work'));
  await expect(rows(page)).toHaveCount(2);
  await expect(notice(page)).toBeHidden();
  expect(loads.count).toBe(5);
});

test('a part of the engine is fetched again, and no result is given without it', async ({
  page,
}) => {
  const MISTAKES = /\/worker-mistakes-/;
  await visit(page, 'recipes/inbox/');
  const block = page.locator('.block');
  const stop = await fail(page, MISTAKES);
  await editBlock(block, filterBy('f.lists.work && true'));
  await expect(notice(page)).toBeVisible();
  await expect(block).toContainText('could not be loaded');
  await button(notice(page), 'Later').click();
  await stop();

  await fail(page, MISTAKES, 1);
  await button(block, 'Run').click();
  await expect(block.getByRole('list', { name: 'Problems' })).toContainText('&&');
});

test('a page that stays dead reloads only once, says so, and is not swapped for an error page', async ({
  page,
  context,
}) => {
  const loads = countLoads(page);
  const stop = await fail(page, SHARED_CHUNK);
  await page.goto(LESSON, { waitUntil: 'commit' });
  await expect(notice(page)).toBeInViewport();
  await expectUsable(page);

  await context.setOffline(true);
  await button(page, 'Reload').click();
  await expect(notice(page).getByText('no connection')).toBeVisible();
  expect(loads.count).toBe(2);
  await context.setOffline(false);
  await stop();
  await button(page, 'Reload').click();
  await expect(page.locator('astro-island:not([ssr]) .block').first()).toBeVisible();
  await expect(notice(page)).toBeHidden();
});

test('when no more files can be loaded, a backup and Reload both keep what is only in memory', async ({
  page,
}) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('blocked', 'SecurityError');
        },
      });
  });
  await visit(page, 'recipes/inbox/');
  const block = page.locator('.block');
  const stopForEngine = await fail(page, /\/worker-/);
  await editBlock(block, filterBy('f.lists.work'));
  await button(notice(page), 'Later').click();
  await expect(block).toContainText('could not be loaded');
  await stopForEngine();

  const stop = await fail(page, /\.js$/);
  expect((await downloaded(button(block, 'Download a backup'))).text).toContain('f.lists.work');
  await button(page, 'Search').click();
  await expect(notice(page.getByRole('dialog'))).toBeVisible();
  await stop();
  await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  await expect(block.getByRole('textbox')).toHaveText(filterBy('f.lists.work'));
  await expect(block).toContainText('Not saving');
});

test('taps and typing that come before their scripts count, once each', async ({ page }) => {
  let release = await delay(page, /\.js$/);
  await page.goto('recipes/due-soon/', { waitUntil: 'commit' });
  await page.getByRole('spinbutton').fill('41');
  await page.locator('.task').first().dblclick();
  await button(page, 'Edit').click();
  release();
  await expect(page.locator('.block').getByRole('textbox')).toContainText('41');
  await expect(page.locator('.sentence')).toContainText('Shown because');

  release = await delay(page, /\.js$/);
  await page.goto('about/', { waitUntil: 'commit' });
  await button(page, 'Search').click();
  release();
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();

  release = await delay(page, /\.js$/);
  await page.goto('recipes/inbox/', { waitUntil: 'commit' });
  await page.locator('.block').getByRole('link', { name: 'Playground' }).click();
  release();
  await expect(page).toHaveURL(/playground\/#v1=/);
});
