import { gzipKilobytes } from '../support/built-site.js';
import { button, expect, test, visit } from './fixtures.js';
import { scriptsLoaded } from './loading.js';

const isEngine = (path) => path.includes('/worker-');

test('the engine and the editor are within their budgets, and explanations come on demand', async ({
  page,
}) => {
  const scripts = scriptsLoaded(page);
  await visit(page, '');
  await expect.poll(() => scripts.join()).toContain('/service-worker.');
  const before = scripts.length;
  expect(scripts.join()).not.toContain('TaskRun');
  await button(page, 'Edit').click();
  await button(page, 'Run').click();
  await expect(page.locator('.block')).toHaveAttribute('data-runs', '1');
  const engine = gzipKilobytes(scripts.filter(isEngine));
  const editor = gzipKilobytes(scripts.slice(before).filter((path) => !isEngine(path)));
  expect(
    [engine > 50 && engine <= 155, editor > 50 && editor <= 130],
    `${engine} and ${editor} kB`,
  ).toEqual([true, true]);
  await page.locator('.task').first().click();
  await expect.poll(() => scripts.join()).toMatch(/TaskRun/);
  await expect.poll(() => scripts.join()).toMatch(/worker-explaining/);
});

test('the builder adds little of its own, and its form needs neither the engine nor the editor', async ({
  page,
}) => {
  const scripts = scriptsLoaded(page);
  await visit(page, 'learn/tables/');
  await expect.poll(() => scripts.join()).toContain('/service-worker.');
  const shared = scripts.length;
  await page.context().route(/\/(worker|editor)[-.]/, () => undefined);
  await visit(page, 'builder/');
  await expect(button(page, 'Add a condition')).toBeVisible();
  const own = gzipKilobytes(
    scripts.slice(shared).filter((path) => !/\/(worker|editor)[-.]/.test(path)),
  );
  expect(own).toBeGreaterThan(10);
  expect(own).toBeLessThanOrEqual(50);
});
