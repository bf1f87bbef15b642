import AxeBuilder from '@axe-core/playwright';
import { PAGES } from '../support/built-site.js';
import { V1_LINK } from '../support/version-1.js';
import { button, editBlock, expect, filterBy, problems, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';

async function expectNoViolations(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(
          ({ html, failureSummary }) =>
            `${colorScheme} ${id}: ${html.slice(0, 150)} ${failureSummary}`,
        ),
      ),
    ).toEqual([]);
  }
}

/** Links within a sentence take their size from the text, as WCAG allows. */
const measure = () => ({
  sideways: document.documentElement.scrollWidth > 320,
  scrollers: [...document.querySelectorAll('main *')]
    .filter(
      (box) =>
        !box.closest('pre, .code, input') &&
        /auto|scroll/.test(getComputedStyle(box).overflowX) &&
        box.scrollWidth > box.clientWidth + 1,
    )
    .map((box) => box.outerHTML.slice(0, 80)),
  small: [...document.querySelectorAll('a, button, input, select, textarea, summary')]
    .filter(
      (target) =>
        target.checkVisibility({ visibilityProperty: true }) &&
        !target.matches('.sl-skip-link') &&
        !(target.matches('main a') && getComputedStyle(target).display === 'inline'),
    )
    .filter((target) => Math.min(target.offsetWidth, target.offsetHeight) < 44)
    .map((target) => target.outerHTML.slice(0, 120)),
});

async function expectToFitAPhone(page) {
  if (!test.info().project.use.isMobile) return;
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(measure)).toEqual({ sideways: false, scrollers: [], small: [] });
}

async function check(page) {
  await expectToFitAPhone(page);
  await expectNoViolations(page);
}

for (const path of PAGES) {
  // The desktop differs from the phone in its frame, which every page shares.
  const isSampled = [
    '',
    'learn/fields/',
    'recipes/',
    'recipes/agenda/',
    'reference/advice/',
  ].includes(path);
  test(`/${path} ${isSampled ? '' : '@phone'}`, async ({ page }) => {
    await visit(page, path);
    await check(page);
  });
}

test('a block with its editor, a problem, a task and every fold open', async ({ page }) => {
  await visit(page, '');
  await editBlock(
    page.locator('.block'),
    `-- a comment\nlocal n = { 1, "a", os.time() }\n${filterBy('f.lists.Home or f.due > 1')}`,
  );
  await expect(problems(page)).toContainText('Error');
  await page.locator('.task').first().click();
  await expect(
    page.locator('.chip').first().or(page.getByText('an empty set').first()).first(),
  ).toBeVisible();
  await page
    .locator('.block details')
    .evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await check(page);
});

test('an exercise with its verdict and solution', async ({ page }) => {
  await visit(page, 'learn/first-filter/');
  await button(page, 'Check my answer').first().click();
  await expect(page.getByText('Not yet.')).toBeVisible();
  await page
    .locator('.hint-step')
    .evaluateAll((all) => all.forEach((details) => (details.open = true)));
  await check(page);
});

test('every tab of the playground', async ({ page }) => {
  const playground = await openPlayground(page, V1_LINK.fragment);
  for (const name of ['Script', 'Config', 'Tasks']) {
    await expect(await playground.editor(name)).toBeVisible();
    await check(page);
  }
  await button(page, 'Back to my work').click();
  for (const name of ['Filter', 'Files']) {
    await playground.tab(name);
    await check(page);
  }
  await (await playground.result()).getByText(/^Date:/).click();
  await check(page);
});

test('the menu, the table of contents and the search @phone', async ({ page }) => {
  await visit(page, 'about/');
  for (const opener of [page.locator('#starlight__on-this-page--mobile'), button(page, 'Menu')]) {
    await opener.click();
    await check(page);
    await opener.click();
  }
  await button(page, 'Search').click();
  await page.getByRole('dialog').getByRole('textbox').fill('overdue');
  await expect(page.getByRole('link', { name: 'Show what is overdue' })).toBeVisible();
  await check(page);
});

test('the playground’s tabs follow the arrow keys', async ({ page }) => {
  await openPlayground(page);
  await page.getByRole('tab', { name: 'Script' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Config', selected: true })).toBeFocused();
});

test('a printed chapter has its code and whole results in dark ink, and no buttons @desktop', async ({
  page,
}) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await visit(page, 'learn/first-filter/');
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.toolbar:visible')).toHaveCount(0);
  await expect(page.locator('.code').first()).toHaveCSS('color', 'rgb(0, 0, 0)');
  expect(
    await page
      .locator('.more .task')
      .last()
      .evaluate((row) => row.checkVisibility()),
  ).toBe(true);
});
