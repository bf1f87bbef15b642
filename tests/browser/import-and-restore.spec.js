/** Nothing is lost or changed behind the reader's back. */
import { button, downloaded, expect, filterBy, problems, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

const CONFIG = 'function helper() end';
const filters = (entries) => JSON.stringify(entries);
const scripted = (condition, rest) => ({
  USE_SCRIPT: true,
  LUASCRIPT: filterBy(condition),
  ...rest,
});

test('a file in the wrong place is recognised, and offered the right one', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.type('Config', CONFIG);
  await playground.open('config.lua', '(A) Dig @yard\nSow');
  await expect(playground.report).toContainText('looks like a list of tasks');
  await expectUsable(page);
  await button(playground.report, 'Use as my tasks').click();
  await expect(await playground.editor('Config')).toHaveText(CONFIG);
  await expect(rows(await playground.result())).toHaveCount(2);

  await playground.open('todo.txt', `${filterBy('f.priority')}\n`);
  await button(playground.report, 'Use as a new filter').click();
  await expect(rows(await playground.result())).toHaveText([/Dig/]);
});

test('an empty file and done.txt ask before they replace anything', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.type('Tasks', 'Mine');
  for (const [content, words] of [
    [' \n', 'is empty'],
    ['x 2026-01-01 Dug\nx 2026-01-02 Sown', 'done.txt'],
  ]) {
    await playground.open('todo.txt', content);
    await expect(playground.report).toContainText(words);
    await button(playground.report, 'Cancel').click();
    await expect(await playground.editor('Tasks')).toHaveText('Mine');
  }
  await playground.open('todo.txt', 'x 2026-01-01 Dug');
  await button(playground.report, 'Use as my tasks anyway').click();
  await expect(await playground.editor('Tasks')).toHaveText('x 2026-01-01 Dug');
});

test('an import, a reset and a fix can each be taken back after a reload', async ({ page }) => {
  const playground = await openPlayground(page);
  async function restore(tab, before) {
    await page.reload();
    const panel = await playground.tab(tab);
    await button(panel, 'History').click();
    await button(panel.getByRole('listitem').filter({ hasText: before }), 'Restore').click();
    return playground.editor(tab);
  }
  await playground.type('Tasks', 'Mine @home');
  await playground.open('todo.txt', 'Theirs');
  await expect(await restore('Tasks', 'Before an import')).toHaveText('Mine @home');
  await expectUsable(page);

  await playground.type('Config', CONFIG);
  await button(page, 'Reset').click();
  await button(page, 'History').click();
  await expect(page.getByText('Before a reset')).toBeVisible();
  await expect(await restore('Config', 'Before a reset')).toHaveText(CONFIG);

  await playground.type('Script', filterBy('f.lists["@home"]'));
  await problems(await playground.result())
    .getByRole('button', { name: /sign/ })
    .click();
  await expect(rows(page)).toHaveCount(1);
  await expect(await restore('Script', 'Before a fix')).toHaveText(filterBy('f.lists["@home"]'));
});

test('what was imported is not Edited until it is, and Reset returns to it', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.open('config.lua', CONFIG);
  await playground.open('saved_filters.txt', filters({ Calls: scripted('f.lists.phone') }));
  for (const [tab, text] of [
    ['Config', CONFIG],
    ['Script', filterBy('f.lists.phone')],
  ]) {
    const panel = await playground.tab(tab);
    await expect(panel.getByText('Edited')).toBeHidden();
    await playground.type(tab, '-- changed');
    await expect(panel.getByText('Edited')).toBeVisible();
    await button(panel, 'Reset').click();
    await expect(await playground.editor(tab)).toHaveText(text);
    await expect(panel.getByText('Edited')).toBeHidden();
  }
});

test('an edited recipe is among the filters on the next visit', async ({ page }) => {
  await visit(page, 'recipes/inbox/');
  await page.locator('.block').getByRole('link', { name: 'Playground' }).click();
  await page.getByRole('textbox', { name: 'Filter script code' }).pressSequentially('--[[mine]]');
  await visit(page, 'about/');
  const playground = await openPlayground(page);
  await page.getByLabel('Saved filter').selectOption({ label: 'Draft: Show your inbox' });
  await expect(await playground.editor('Script')).toContainText('--[[mine]]');
});

test('filters go back as they came, unless the app would crash on them', async ({ page }) => {
  const playground = await openPlayground(page);
  const [Edited, Plain] = [
    scripted('f.due', { SORTS: 'by_prio' }),
    { SORTS: '-!by_due_date\nodd', TITLE: 'x' },
  ];
  await playground.open(
    'saved_filters.txt',
    filters({ Edited, Plain, Crashing: { SORTS: 'in_future' } }),
  );
  await playground.type('Script', filterBy('f.priority'));
  const files = await playground.tab('Files');
  await expect(files.getByText(/would crash the app/)).toHaveText([/“Crashing”/]);
  const exported = JSON.parse((await downloaded(button(files, 'Download saved_filters.txt'))).text);
  expect(exported.Plain).toEqual(Plain);
  expect(exported.Edited).toMatchObject(scripted('f.priority', { SORTS: 'by_prio' }));
  expect(exported.Crashing.SORTS.split('\n')).toHaveLength(12);
});

test('one backup holds everything, and restores it', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.type('Config', CONFIG);
  await playground.type('Script', filterBy('f.priority'));
  await playground.open(
    'todo.txt',
    `(A) Dig\n${'Sow the seeds in rows, and water them well\n'.repeat(5000)}`,
  );
  const { name, text } = await downloaded(button(page, 'Download a backup'));
  await button(page, 'Delete my data').click();
  await button(page, 'Yes, delete everything').click();
  async function restore(content) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      button(page, 'Restore a backup').click(),
    ]);
    await chooser.setFiles({ name, mimeType: 'application/json', buffer: Buffer.from(content) });
  }
  await restore(text.slice(0, 200));
  await expect(playground.report).toContainText('cut off or damaged. Nothing was changed.');
  await restore(text);
  await expect(playground.report).toContainText('your work is restored');
  await page.reload();
  await expect(await playground.editor('Config')).toHaveText(CONFIG);
  await expect(await playground.result()).toContainText('1 of 5,001 tasks shown');
});
