import { V1_LINK } from '../support/version-1.js';
import { button, editBlock, expect, filterBy, problems, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

test('a block with its editor, a problem, a task and every fold open @both', async ({ page }) => {
  await visit(page, '');
  await editBlock(
    page.locator('.block'),
    `-- a comment\nlocal n = { 1, "a", os.time() }\n${filterBy('f.lists.Home or f.due > 1')}`,
  );
  await expect(problems(page)).toContainText('Error');
  await page.locator('.task').first().click();
  await expect(page.getByText('This task as Lua sees it')).toBeVisible();
  await page
    .locator('.block details')
    .evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await expectUsable(page);
});

test('an exercise with its verdict and solution', async ({ page }) => {
  await visit(page, 'learn/first-filter/');
  await button(page, 'Check my answer').first().click();
  await expect(page.getByText('Not yet.')).toBeVisible();
  await page
    .locator('.hint-step')
    .evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await expectUsable(page);
});

test('every tab of the playground @both', async ({ page }) => {
  const playground = await openPlayground(page, V1_LINK.fragment);
  for (const name of ['Script', 'Config', 'Tasks']) {
    await expect(await playground.editor(name)).toBeVisible();
    await expectUsable(page);
  }
  await button(page, 'Back to my work').click();
  for (const name of ['Filter', 'Files']) {
    await playground.tab(name);
    await expectUsable(page);
  }
  await (await playground.result()).getByText(/^Date:/).click();
  await expectUsable(page);
});

test('the menu, the table of contents and the search', async ({ page }) => {
  await visit(page, 'about/');
  for (const opener of [page.locator('#starlight__on-this-page--mobile'), button(page, 'Menu')]) {
    await opener.click();
    await expectUsable(page);
    await opener.click();
  }
  await button(page, 'Search').click();
  await page.getByRole('dialog').getByRole('textbox').fill('overdue');
  await expect(page.getByRole('link', { name: /^Show what is overdue/ })).toBeVisible();
  await expectUsable(page);
});

test('the playground’s tabs follow the arrow keys @both', async ({ page }) => {
  await openPlayground(page);
  await page.getByRole('tab', { name: 'Script' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Config', selected: true })).toBeFocused();
});

test('a printed page has its code and whole results in dark ink, and no buttons @desktop', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, 'recipes/agenda/');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.block button.button:visible')).toHaveCount(0);
  await expect(page.locator('.code').first()).toHaveCSS('color', 'rgb(0, 0, 0)');
  expect(
    await page
      .locator('.more .task')
      .last()
      .evaluate((row) => row.checkVisibility()),
  ).toBe(true);
});
