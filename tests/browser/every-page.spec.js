/** Each page is visited once, for all that must hold of it. `npm test` takes one of each kind, and the sweep the rest. */
import { gzipKilobytes, PAGES, readBuilt } from '../support/built-site.js';
import { button, expect, test, visit } from './fixtures.js';
import { layoutShift, scriptsLoaded } from './loading.js';
import { expectUsable } from './usable.js';

const MOST_SCREENS = 12;
const ONE_OF_EACH_KIND = [
  '',
  'builder/',
  'fix/',
  'playground/',
  'learn/first-filter/',
  'recipes/',
  'recipes/due-soon/',
  'reference/callbacks/',
];

/** The problems and the result of each block, in the page as it is or in some HTML. */
const results = (html) =>
  [
    ...(html ? new DOMParser().parseFromString(html, 'text/html') : document).querySelectorAll(
      '.runnable .outcome',
    ),
  ].map((outcome) =>
    [...outcome.querySelectorAll('.problems, .result')].map((part) => part.textContent),
  );

async function expectALightShortLesson(page, path, scripts) {
  expect(scripts.join()).not.toMatch(/\/(worker|editor)[-.]/);
  expect(gzipKilobytes(scripts)).toBeLessThanOrEqual(60);
  expect(gzipKilobytes([path])).toBeLessThanOrEqual(50);
  expect(
    await page.evaluate(() => document.documentElement.scrollHeight / innerHeight),
  ).toBeLessThanOrEqual(MOST_SCREENS);
}

async function expectBlocksToRunAsBuilt(page, path) {
  const built = await page.evaluate(results, readBuilt(path));
  const blocks = await page.locator('.runnable').all();
  expect(blocks).toHaveLength(built.length);
  for (const block of blocks) {
    const height = await block.evaluate((element) => {
      if (!element.checkVisibility())
        element.closest('.pair').querySelector('label:last-of-type').click();
      element.scrollIntoView();
      return element.querySelector('.code').offsetHeight;
    });
    await button(block, 'Edit').dispatchEvent('click');
    await expect(block.getByRole('textbox')).toBeFocused();
    // The editor only estimates the lines that are off the screen.
    if (height < page.viewportSize().height)
      expect(
        await block
          .locator('.code')
          .first()
          .evaluate(({ offsetHeight }) => offsetHeight),
      ).toBe(height);
    await button(block, 'Run').dispatchEvent('click');
    await expect(block).toHaveAttribute('data-runs', '1');
  }
  expect(await page.evaluate(results)).toEqual(built);
}

for (const path of PAGES) {
  test(`/${path} is usable, holds still, and runs as it was built ${ONE_OF_EACH_KIND.includes(path) ? '@both' : '@sweep'}`, async ({
    page,
  }) => {
    const scripts = scriptsLoaded(page);
    await visit(page, path);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    // The last script that a page loads by itself.
    await expect.poll(() => scripts.join()).toContain('/service-worker.');
    expect(await layoutShift(page)).toBeLessThan(0.02);
    if (path.startsWith('learn/')) await expectALightShortLesson(page, path, scripts);
    await expectUsable(page);
    await expectBlocksToRunAsBuilt(page, path);
  });
}
