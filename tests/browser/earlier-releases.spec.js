/** What an earlier release stored, linked to or downloaded opens whole. */
import RELEASE from '../support/release-1.1.0.json' with { type: 'json' };
import { V1_DATABASE, V1_STORAGE } from '../support/version-1.js';
import { openBuilder, query, summary } from './builder-page.js';
import { button, expect, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';

async function fillStorage(page, stored) {
  await visit(page, 'about/');
  await page.evaluate(async ({ localStorage: items, database }) => {
    for (const [key, json] of Object.entries(items)) localStorage.setItem(key, json);
    const request = indexedDB.open('simpletask-lua-guide');
    request.onupgradeneeded = () => {
      const store = request.result.createObjectStore('v1');
      for (const [key, value] of Object.entries(database)) store.put(value, key);
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
  }, stored);
}

test('the storage of 1.0.0', async ({ page }) => {
  const items = Object.entries(V1_STORAGE).map(([key, value]) => [
    `simpletask-lua-guide:v1:${key}`,
    JSON.stringify(value),
  ]);
  await fillStorage(page, { localStorage: Object.fromEntries(items), database: V1_DATABASE });
  await visit(page, '');
  await expect(page.locator('.output pre')).toHaveText('kept');
  await page.getByText('All chapters').click();
  await expect(page.getByRole('link', { name: /are sets/ })).toContainText(/1 of \d exercises/);
  await visit(page, 'recipes/due-soon/');
  await expect(page.getByRole('spinbutton')).toHaveValue('3');
  await expect(page.getByText('Your tasks, today')).toBeVisible();
  await visit(page, 'recipes/');
  await expect(button(page, 'Download 1 filter')).toBeVisible();
  const result = await (await openPlayground(page)).result();
  await expect(rows(result)).toHaveText(['Ring Al @phone', 'Ring Bo @phone']);
  await expect(result).toContainText('01 Jan 2027 08:00, UTC');
});

async function expectBuiltView(page) {
  await expect(query(page)).toHaveText('@phone or overdue');
  await expect(summary(page, 'Headings')).toContainText(/tag/i);
  await expect(summary(page, 'Rows')).toContainText(/days left/i);
}

async function expectOwnFilter(playground) {
  await expect(await playground.editor('Script')).toContainText('-- edited');
  await expect(await playground.editor('Config')).toContainText('function calls');
  await expect(rows(await playground.result())).toHaveText([/Ring Zoë/]);
}

const WAYS_IN = {
  storage: (page) => fillStorage(page, RELEASE),
  async backup(page) {
    const playground = await openPlayground(page);
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(await playground.tab('Files'), 'Restore a backup').click(),
    ]);
    const buffer = Buffer.from(RELEASE.backup);
    await chooser.setFiles({ name: 'backup.json', mimeType: 'application/json', buffer });
    await expect(playground.report).toContainText('restored');
  },
};

for (const [name, bringIn] of Object.entries(WAYS_IN)) {
  test(`the ${name} of 1.1.0`, async ({ page }) => {
    await bringIn(page);
    await visit(page, 'learn/sets/signs/');
    await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
    await expect(page.locator('[data-block="45339712"]')).toContainText('my lesson edit');
    await visit(page, 'recipes/due-soon/');
    await expect(page.getByRole('spinbutton')).toHaveValue('23');
    await openBuilder(page);
    await expectBuiltView(page);

    const playground = await openPlayground(page);
    await expectOwnFilter(playground);
    await button(await playground.tab('Tasks'), 'History').click();
    await button(page.getByRole('listitem').filter({ hasText: 'an import' }), 'Restore').click();
    await expect(await playground.editor('Tasks')).toHaveText('Typed before the import');
    await page.getByLabel('Saved filter').selectOption({ label: 'Draft: Show your inbox' });
    await expect(await playground.editor('Script')).toHaveText('-- my draft');
    await page.getByLabel('Saved filter').selectOption('Built');
    await page.getByRole('link', { name: 'Open in the builder' }).click();
    await expectBuiltView(page);
  });
}

test('the links of 1.1.0', async ({ page }) => {
  await expectOwnFilter(await openPlayground(page, RELEASE.shareLink.replace(/.*#/, '#')));
  await openBuilder(page, RELEASE.builderLink);
  await expectBuiltView(page);
});
