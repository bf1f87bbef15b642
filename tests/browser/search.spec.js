import { expect, test, visit } from './fixtures.js';

async function search(page, words) {
  await visit(page, 'about/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill(words);
  await expect(page.locator('.pagefind-ui__message')).toContainText(/results? for/);
  await expect(page.locator('.pagefind-ui__loading')).toHaveCount(0);
}

for (const [words, section] of [
  ['onGroup', /^\S*\/learn\/grouping\/ \S*#\S*ongroup/],
  ['f.lists', /^\S*\/learn\/sets\//],
  ['nil', /^\S*\/learn\/nil-dots-nesting\/ \S*#\S*nil/],
  ['overdue', /\/learn\/dates\/#\S*overdue/],
  ['overdue', /\/recipes\/overdue\//],
]) {
  test(`“${words}” finds ${section} among the first results`, async ({ page }) => {
    await search(page, words);
    const links = page.locator('.pagefind-ui__result a');
    expect((await links.evaluateAll((all) => all.map(({ href }) => href))).join(' ')).toMatch(
      section,
    );
  });
}

test('the sample’s tasks are not in the index', async ({ page }) => {
  await search(page, 'sourdough');
  // Pagefind falls back on the longest start of the word that it knows.
  expect(await page.locator('mark').allTextContents()).not.toContainEqual(
    expect.stringMatching(/sourdough/i),
  );
});

test('a browser that is never idle still gets the search box, ready for typing', async ({
  page,
}) => {
  await page.clock.install();
  await page.addInitScript(() => {
    window.requestIdleCallback = (callback, { timeout } = {}) =>
      timeout && setTimeout(callback, timeout);
  });
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.goto('./');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveCount(0);
  await page.clock.resume();
  await expect(page.getByRole('dialog').getByRole('textbox', { name: 'Search' })).toBeFocused();
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
});
