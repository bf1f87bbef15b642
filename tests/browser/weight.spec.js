import { CHAPTERS, gzipKilobytes } from '../support/built-site.js';
import { button, expect, test, visit } from './fixtures.js';
import { layoutShift, scriptsLoaded } from './loading.js';

for (const path of CHAPTERS) {
  test(`/${path} is light, and nothing moves as it loads or as its editors open`, async ({
    page,
  }) => {
    const scripts = scriptsLoaded(page);
    await visit(page, path);
    await expect(page.locator('.pagefind-ui')).toBeAttached();
    expect(scripts.join()).not.toMatch(/\/(worker|editor)[-.]/);
    expect(gzipKilobytes(scripts)).toBeLessThanOrEqual(60);
    expect(gzipKilobytes([path])).toBeLessThanOrEqual(50);

    const heights = () =>
      page.locator('.source').evaluateAll((all) => all.map(({ offsetHeight }) => offsetHeight));
    const before = await heights();
    for (const block of await page.locator('[data-block]').all()) {
      await button(block, 'Edit').click();
      await expect(block.getByRole('textbox')).toBeFocused();
    }
    expect(await heights()).toEqual(before);
    expect(await layoutShift(page)).toBeLessThan(0.02);
  });
}

test('the engine and the editor are within their budgets @desktop', async ({ page }) => {
  const scripts = scriptsLoaded(page);
  await visit(page, '');
  await expect(page.locator('.pagefind-ui')).toBeAttached();
  scripts.length = 0;
  await button(page, 'Run').click();
  await expect(page.locator('.block')).toHaveAttribute('data-runs', '1');
  const engine = gzipKilobytes(scripts.splice(0));
  await button(page, 'Edit').click();
  await expect(page.locator('.cm-content')).toBeFocused();
  const editor = gzipKilobytes(scripts);
  expect(
    [engine > 50 && engine <= 120, editor > 50 && editor <= 130],
    `${engine} and ${editor} kB`,
  ).toEqual([true, true]);
});

for (const path of ['', 'playground/', 'recipes/', 'recipes/due-soon/']) {
  test(`nothing moves as /${path} loads`, async ({ page }) => {
    await visit(page, path);
    await page.waitForLoadState('networkidle');
    expect(await layoutShift(page)).toBeLessThan(0.02);
  });
}
