/** The builder by tapping. */
import { buildFilter, preview } from '../../bundle/preview.js';
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../src/content/sample.ts';
import { expectInSight, openBuilder, query, sheet, summary, tokens } from './builder-page.js';
import { button, copied, downloaded, expect, replaceText, rows, test, visit } from './fixtures.js';
import { scriptsLoaded } from './loading.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

const linesShownBy = (script) =>
  preview({ todo: SAMPLE_TODO, now: SAMPLE_NOW, timeZone: SAMPLE_ZONE, script })
    .rows.flatMap((row) => row.line ?? [])
    .sort((a, b) => a - b);

/** Taps from the home page to a copied script, and gives the script and the count of taps. */
async function tapThrough(page, targets) {
  await visit(page, '');
  await page.getByRole('main').getByRole('link', { name: 'Build a filter' }).tap();
  await expect(query(page)).toBeVisible();
  const copy = button(page, 'Copy to Simpletask');
  for (const target of targets) {
    await (typeof target === 'string' ? button(page, target) : target).tap();
    await expectInSight(copy);
  }
  await copy.tap();
  await expect(page.getByRole('dialog')).toBeVisible();
  return { script: await copied(page), taps: targets.length + 2 };
}

test('overdue work tasks, by project, with the days left', async ({ page }) => {
  const { script, taps } = await tapThrough(page, [
    ...['Add a condition', 'Overdue', '@work'],
    ...[summary(page, 'Headings'), 'By tag (project)', 'Days left'],
  ]);
  expect(taps).toBeLessThanOrEqual(8);
  expect(script).toBe(
    buildFilter({ query: 'overdue and @work', groupBy: 'tag', rows: { daysLeft: true } }).filter
      .LUASCRIPT,
  );

  // Back closes one thing at a time, and stays on the page.
  await page.goBack();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expectInSight(sheet(page));
  await page.goBack();
  await expect(sheet(page)).toHaveCount(0);
  await expect(summary(page, 'Headings')).toHaveText('Headings Tag');
});

test('@home or @errands, not +someday, due within 14 days or priority A', async ({ page }) => {
  const { script, taps } = await tapThrough(page, [
    ...['Add a condition', '@home', '@errands', '+someday', 'Due within 14 days'],
    ...[button(tokens(page), '+someday'), 'Not'],
    ...['due within 14 days', 'Or…', 'Priority A'],
  ]);
  expect(taps).toBeLessThanOrEqual(13);
  expect(linesShownBy(script)).toEqual([4, 6]);
  await page.keyboard.press('Escape');
  await expect(query(page)).toHaveText(
    '(@home or @errands) and not +someday and (due <= 14d or (A))',
  );
});

test('with two conditions the first tasks are on the first screen, and whatever replaces work can be undone', async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openBuilder(page);
  await replaceText(query(page), '@desk due <= next month');
  await expect(rows(page)).toHaveCount(3);
  expect(await page.evaluate(() => scrollY)).toBe(0);
  for (const task of await page.locator('.result > .rows .task').all()) await expectInSight(task);

  async function undo(said) {
    await expect(page.locator('.report')).toContainText(said);
    await expectInSight(button(page, 'Undo'));
    await button(page, 'Undo').tap();
    await expect(query(page)).toHaveText('@desk due <= next month');
  }
  await button(page, 'Remove: is on the list @desk').tap();
  await undo('Removed: @desk.');

  await summary(page, 'Order').tap();
  await button(page, 'Most urgent first').tap();
  await expectInSight(page.locator('.task').first());
  await button(page, 'Earliest date first').tap();
  await expect(page.getByText('the order is wrong when you first pick')).toBeVisible();
  await undo('replaced the order “most urgent first”');

  await summary(page, 'Limit').tap();
  await button(page, 'Start over').tap();
  await page.waitForFunction(() => !history.state.sheet);
  await expectInSight(query(page));
  await expect(summary(page, 'Order')).toHaveText('Order Normal');
  await undo('Your filter “@desk due <= next month” was cleared.');

  await visit(page, 'recipes/due-soon/');
  await page.getByLabel('Days after today').fill('3');
  await page.getByRole('link', { name: 'Add more conditions' }).tap();
  await expect(query(page)).toHaveText('due >= today and due <= 3d');
  await undo('replaced your filter “@desk due <= next month”');
  await expect(summary(page, 'Order')).toHaveText('Order Most urgent first');
});

test('blocked tasks, totals and headings by day have controls, on the reader’s own file', async ({
  page,
}) => {
  const todo = 'Paint @<b>shed dep:p est:5\nBuy id:p est:7\nNap est:1\nx 2026-03-09 Dig est:2';
  const scripts = scriptsLoaded(page);
  await openBuilder(page);
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'todo.txt', mimeType: 'text/plain', buffer: Buffer.from(todo) });
  await expect(rows(page)).toHaveCount(3);
  await button(page, 'Add a condition').tap();
  await expect(button(page, '@<b>shed')).toBeVisible();
  await button(page, 'No due date').tap();
  await button(page, 'Hide blocked tasks').tap();
  await expect(rows(page)).toHaveText([/Buy/, /Nap/]);
  await summary(page, 'Headings').tap();
  await button(page, 'By completion date').tap();
  await button(page, 'Show the total of est:').tap();
  await expect(page.locator('.heading .text')).toHaveText([/2026-03-09.*2/, /8/]);
  expect(scripts.join()).not.toContain('/loose-text.');
  await expectUsable(page);
  await button(page, 'Copy to Simpletask').tap();
  await expect(page.getByRole('dialog')).toContainText('Lua config');
});

test('a filter is downloaded, linked, saved and opened again, and nothing is overwritten @desktop', async ({
  page,
}) => {
  const name = page.getByLabel('Name', { exact: true });
  await openBuilder(page);
  await button(page, 'An agenda').click();
  await page.getByText('Name, save or share').click();
  await name.fill('Mine');
  const { text } = await downloaded(button(page, 'Download'));
  const { LUASCRIPT: script, SORTS } = JSON.parse(text).Mine;
  expect(SORTS).toMatch(/^\+!by_due_date/);
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Save in my filters').click();
  await button(page, 'Copy link').click();
  const link = await copied(page);

  await replaceText(query(page), '+trip');
  await page.goto(link);
  await expect(query(page)).toHaveText('not future');
  await page.getByText('Filters that you built earlier').click();
  await button(page, 'Open +trip').click();
  await expect(query(page)).toHaveText('+trip');
  await page.getByText('Open a script from this builder').click();
  await page.getByLabel('Paste the script').fill(script.replace('Overdue', 'Late'));
  await expect(page.getByText('was edited after the builder made it')).toBeVisible();
  await page.goto(link.slice(0, -9));
  await expect(page.getByText('not complete, or it is damaged')).toBeVisible();

  await openPlayground(page);
  await page.getByRole('link', { name: 'Open in the builder' }).click();
  await summary(page, 'Rows').click();
  await button(page, 'Days left').click();
  await page.reload();
  await page.getByText('Name, save or share').click();
  await expect(name).toHaveValue('Mine');
  await name.fill('Office');
  await button(page, 'Update the saved filter').click();
  const saved = () => Object.entries(localStorage).filter(([key]) => key.includes('v1:filter:'));
  await expect
    .poll(() => page.evaluate(saved))
    .toEqual([[expect.stringMatching(/:Office$/), expect.stringContaining('daysLeft')]]);

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await button(page, 'Save as a new filter').click();
  await expect(page.getByText('Not saved.')).toBeVisible();
});
