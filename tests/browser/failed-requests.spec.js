/** Requests fail or come late, on purpose. */
import { openBuilder, query } from './builder-page.js';
import {
  button,
  copied,
  downloaded,
  editBlock,
  expect,
  filterBy,
  replaceText,
  rows,
  test,
  visit,
} from './fixtures.js';
import { expectUsable } from './usable.js';

const LESSON = 'learn/tables/';
const SHARED_CHUNK = /\/hooks\.module\./;
const notice = (page) =>
  page.getByRole('alert').filter({ hasText: 'Part of this page did not load' });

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

test('a search whose files fail says so, and works at the next key', async ({ page }) => {
  const dialog = page.getByRole('dialog');
  await visit(page, 'about/');
  await button(page, 'Search').click();
  for (const file of [/\.pf_meta/, /\.pf_index/]) {
    const stop = await fail(page, file);
    await dialog.getByRole('textbox').fill('ipairs');
    await expect(dialog.getByRole('alert')).toContainText('The search failed');
    await dialog.getByRole('textbox').clear();
    await expect(dialog.getByRole('alert')).toBeHidden();
    await stop();
  }
  await dialog.getByRole('textbox').fill('ipairs');
  await expect(dialog.getByRole('heading', { name: 'In the guide' })).toBeVisible();
});

test.describe('Reload keeps what was typed', () => {
  async function reload(page, stopFailing) {
    await expect(notice(page)).toBeVisible();
    await stopFailing();
    await Promise.all([page.waitForEvent('load'), button(page, 'Reload').click()]);
  }

  /** The page has then used its one automatic reload. */
  async function openDead(page, path) {
    const stop = await fail(page, SHARED_CHUNK);
    await page.goto(path, { waitUntil: 'commit' });
    await expect(notice(page)).toBeVisible();
    return stop;
  }

  test('into a page whose script never came', async ({ page }) => {
    let stop = await openDead(page, 'fix/');
    await page.getByRole('textbox', { name: /^Paste a script/ }).fill('print("mine")');
    await reload(page, stop);
    await button(page, 'Check it').click();
    await expect(page.locator('.output pre')).toHaveText('mine');

    stop = await openDead(page, 'recipes/due-soon/');
    await page.getByRole('spinbutton').fill('41');
    await reload(page, stop);
    await expect(page.locator('.block')).toContainText('days = 41');
  });

  test('when the builder’s hints or the steps after Copy do not load', async ({ page }) => {
    await openBuilder(page);
    let stop = await fail(page, /\/Hints\./);
    await replaceText(query(page), 'phone tasks due this week');
    await reload(page, stop);
    await expect(page.getByRole('group', { name: 'Hints' })).toContainText('@phone');

    await visit(page, 'recipes/due-soon/');
    stop = await fail(page, /\/dialog\.[^/]*js$/);
    await page.getByRole('spinbutton').fill('41');
    await button(page, 'Copy to Simpletask').click();
    await reload(page, stop);
    await button(page, 'Copy to Simpletask').click();
    await expect(page.getByRole('dialog')).toContainText('The script is copied.');
    expect(await copied(page)).toContain('days = 41');
  });
});
