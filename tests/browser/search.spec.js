import { readFileSync } from 'node:fs';
import { button, expect, test, visit } from './fixtures.js';

const PHRASES = JSON.parse(readFileSync('tests/conformance/search.json', 'utf8'));

async function openSearch(page) {
  await visit(page, 'about/');
  await button(page, 'Search').click();
  const dialog = page.getByRole('dialog');
  return async (words) => {
    await dialog.getByRole('textbox').fill(words);
    await expect(dialog.getByRole('status')).toContainText(`for “${words}”`);
    return dialog.locator('li a').evaluateAll((all) => all.map(({ href }) => href));
  };
}

test('a word of Lua finds the section that teaches it', async ({ page }) => {
  const search = await openSearch(page);
  for (const [words, section] of [
    ['onGroup', /^\S*\/learn\/grouping\//],
    ['f.lists', /^\S*\/learn\/sets\//],
    ['nil', /^(\S+ ){0,2}\S*\/learn\/nil-dots-nesting\/\S*#\S*nil/],
    ['overdue', /\/learn\/\S*overdue/],
    ['overdue', /^\S*\/recipes\/overdue\//],
    ['script not working', /^\S*\/fix\/( |$)/],
    ['remind me', /^\S*\/what-scripts-cannot-do\//],
    ['home tasks due this week', /^\S*\/builder\/#v1=\S*home/],
    ['regex', /\/learn\/patterns\//],
  ])
    expect((await search(words)).join(' '), words).toMatch(section);
});

test('both boxes have the recipe for a wish among their first five', async ({ page }) => {
  const expectAmong = (links, { phrase, recipes }) =>
    expect(links.slice(0, 5).join(' '), phrase).toMatch(
      new RegExp(`/recipes/(${recipes.join('|')})/`),
    );
  const search = await openSearch(page);
  for (const wish of PHRASES) expectAmong(await search(wish.phrase), wish);

  await visit(page, 'recipes/');
  for (const wish of PHRASES) {
    await page.getByLabel('What do you want to do?').fill(wish.phrase);
    expectAmong(
      await page.locator('.recipe-index li a').evaluateAll((all) => all.map(({ href }) => href)),
      wish,
    );
  }
});

test('with no match, both boxes offer the builder', async ({ page }) => {
  const search = await openSearch(page);
  await search('<b>zzqx</b>');
  await expect(page.getByRole('dialog')).toContainText('No recipe matches that.');
  await page.getByRole('link', { name: 'Make it in the builder' }).click();
  await expect(page).toHaveURL(/builder\/$/);
  await visit(page, 'recipes/');
  await page.getByLabel('What do you want to do?').fill('zzqx');
  await expect(page.getByRole('link', { name: 'Make it in the builder' })).toBeVisible();
});

test('the sample’s tasks are not in the index', async ({ page }) => {
  expect(await (await openSearch(page))('sourdough')).toEqual([]);
});

test('a browser that is never idle still gets the search box, ready for typing', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.requestIdleCallback = (callback, { timeout } = {}) =>
      timeout && setTimeout(callback, timeout);
  });
  await page.goto('./');
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('dialog').getByRole('textbox', { name: 'Search' })).toBeFocused();
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
});
