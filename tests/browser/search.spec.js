import { expect, test, visit } from './fixtures.js';

async function search(page, words) {
  await visit(page, 'about/');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill(words);
  await expect(page.locator('.pagefind-ui__message')).toContainText(/results? for/);
  await expect(page.locator('.pagefind-ui__loading')).toHaveCount(0);
}

for (const [words, section] of [
  ['onGroup', /\/learn\/grouping\/#.*ongroup/],
  ['f.lists', /\/learn\/sets\/#.*flists/],
  ['nil', /\/learn\/nil-dots-nesting\/#.*nil/],
  ['overdue', /\/learn\/dates\/#.*overdue/],
  ['overdue', /\/recipes\/overdue\//],
]) {
  test(`“${words}” finds ${section} among the first results`, async ({ page }) => {
    await search(page, words);
    const links = page.locator('.pagefind-ui__result:nth-child(-n + 3) a');
    expect((await links.evaluateAll((all) => all.map(({ href }) => href))).join(' ')).toMatch(
      section,
    );
  });
}

test('the sample’s tasks are not in the index', async ({ page }) => {
  await search(page, 'sourdough');
  expect(await page.locator('.pagefind-ui__result').count()).toBeLessThan(2);
});
