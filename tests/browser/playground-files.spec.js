import { truncateSync, writeFileSync } from 'node:fs';
import { CLEAN, SAVED_AS, UNREADABLE } from '../support/saved-files.js';
import { button, copied, downloaded, expect, filterBy, problems, rows, test } from './fixtures.js';
import { openPlayground } from './playground.js';

const MARKUP = '<img/src=x/onerror=alert(1)><b>bold</b>';
const closeSteps = (page) => button(page.getByRole('dialog'), 'Close').click();

let playground;
test.beforeEach(async ({ page }) => {
  playground = await openPlayground(page);
});

test('a todo.txt gives the same list however it was saved, and says where the phone differs', async () => {
  await playground.type('Script', filterBy('true'));
  for (const { bytes, differs = /2 tasks\.\s*UndoOK$/ } of [
    ...SAVED_AS,
    { bytes: `\n${CLEAN.replace('\n', '\n\n').trimEnd()}` },
  ]) {
    await playground.open('todo.txt', bytes);
    await expect(playground.report).toContainText(differs);
    await playground.dismiss();
    await expect(rows(await playground.result())).toHaveText([
      '(A) Café with Zoë – 5 € @home',
      'Pay the rent +money',
    ]);
  }
});

test('a file that cannot be read is named with its cause, and changes nothing', async ({
  page,
}) => {
  await playground.open('todo.txt', 'Keep me');
  await playground.dismiss();
  const path = test.info().outputPath('todo.txt');
  writeFileSync(path, 'x');
  truncateSync(path, 51e6);
  const cases = [
    ...UNREADABLE.map(({ bytes, cause }) => ['todo.txt', bytes, cause]),
    ['todo.txt', { path }, /too large: 51 MB/],
    ['saved_filters.txt', '{\n"A": {]', /line 2, column 7/],
  ];
  for (const [name, content, cause] of cases) {
    await playground.open(name, content);
    await expect(playground.report).toContainText(cause);
    await playground.dismiss();
  }
  await page.reload();
  await expect(await playground.editor('Tasks')).toHaveText('Keep me');
});

test('something that is not a date is pointed out on its line', async ({ page }) => {
  await playground.open('todo.txt', 'Fine due:2026-03-11\nPay due:11/03/2026');
  await playground.dismiss();
  await (await playground.result()).getByText('1 note: due:11/03/2026 is not a date').click();
  await expect(problems(await playground.result())).toContainText('todo.txt, line 2');
  await button(page, 'Go to line 2').click();
  await expect(page.locator('.mark-note')).toHaveText('due:11/03/2026');
});

test('files can be dropped or pasted, and opening can be undone', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(['Dig'], 'todo.txt'));
    data.items.add(new File(['function onDisplay(t) return t .. "!" end'], 'config.lua'));
    return data;
  });
  await (await playground.editor('Script')).dispatchEvent('drop', { dataTransfer });
  await expect(rows(await playground.result())).toHaveText(['Dig!']);

  const files = await playground.tab('Files');
  await button(files, 'Paste todo.txt').click();
  await files.getByLabel('The text of todo.txt').fill('Sow');
  await button(files, 'Use this text').click();
  await expect(rows(await playground.result())).toHaveText(['Sow!']);
  await button(playground.report, 'Undo').click();
  await expect(rows(page)).toHaveText(['Dig!']);
});

test('imported filters can be picked, and go back with nothing lost', async ({ page }) => {
  const imported = {
    Calls: { CONTEXTS: 'phone', FUTURE_KEY: [1] },
    [MARKUP]: { CONTEXTS: 'work', SORTS: '-!by_prio' },
  };
  await playground.open('saved_filters.txt', JSON.stringify(imported));
  await playground.dismiss();
  await expect(rows(await playground.result())).toHaveCount(3);
  await page.getByLabel('Saved filter').selectOption({ label: MARKUP });
  await expect(rows(page)).toHaveText([/^\(B\)/, /^\(A\)/]);
  await playground.type('Script', filterBy('f.due'));
  await page.getByRole('checkbox', { name: 'Use script' }).check();
  await playground.type('Config', '-- mine');

  const files = await playground.tab('Files');
  const exported = JSON.parse((await downloaded(button(files, 'Download saved_filters.txt'))).text);
  expect(Object.keys(exported).sort()).toEqual(Object.keys(imported).sort());
  expect(exported).toMatchObject({
    Calls: imported.Calls,
    [MARKUP]: { LUASCRIPT: filterBy('f.due'), USE_SCRIPT: true },
  });
  expect(exported[MARKUP].SORTS).toBe(imported[MARKUP].SORTS);
  await closeSteps(page);
  expect(await downloaded(button(files, 'Download config.lua'))).toEqual({
    name: 'config.lua',
    text: '-- mine',
  });
  await closeSteps(page);
  await button(await playground.tab('Script'), 'Copy').click();
  expect(await copied(page)).toBe(`${filterBy('f.due')}\n`);
  await closeSteps(page);

  await playground.open('saved_filters.txt', JSON.stringify(imported));
  await expect(playground.report).toContainText(`saved as “${MARKUP} (earlier)”`);
});

test('markup in tasks, headings, names and output stays text', async ({ page }) => {
  await playground.type('Tasks', `${MARKUP} @${MARKUP}`);
  await playground.type('Script', `function onGroup(t, f) print(t) error(t) end`);
  const result = await playground.result();
  await expect(rows(result)).toHaveText([`${MARKUP} @${MARKUP}`]);
  await expect(result.locator('.heading .text')).toHaveText(MARKUP);
  await rows(result).click();
  await expect(result.locator('.chip')).toHaveText(MARKUP);
  await playground.tab('Filter');
  await expect(page.locator('.playground').locator('img, b:text("bold")')).toHaveCount(0);
});

test('“Delete my data” leaves nothing behind', async ({ page, context }) => {
  await playground.type('Script', '-- secret');
  await playground.open('todo.txt', 'secret');
  await playground.dismiss();
  const stored = async () => JSON.stringify(await context.storageState({ indexedDB: true }));
  // The script, the tasks, and the tasks as they were imported.
  expect((await stored()).match(/secret/g)).toHaveLength(3);
  await button(page, 'Delete my data').click();
  await button(page, 'Yes, delete everything').click();
  await expect(await playground.result()).toContainText('The sample tasks');
  expect(await stored()).not.toMatch(/secret|simpletask-lua-guide:/);
});

test('one’s own export comes back without a copy', async ({ page }) => {
  await playground.type('Script', filterBy('f.due'));
  await playground.tab('Files');
  const { text } = await downloaded(button(page, 'Download saved_filters.txt'));
  await closeSteps(page);
  await playground.open('saved_filters.txt', text);
  await expect(playground.report).toContainText(/1 filter\.\s*UndoOK$/);
});

test('the strip says when a problem is in the config, and puts the script’s own first', async ({
  page,
}) => {
  await playground.open('config.lua', 'function theme(\nreturn "dark"\nend');
  await playground.type('Script', filterBy('f.due'));
  await expect(page.locator('.peek')).toContainText(/config, line \d: /i);
  await playground.type('Script', filterBy('f.due != 1'));
  await expect(page.locator('.peek')).toContainText('!=');
});

test('a tab follows a filter that another tab renames, and its history goes with it', async ({
  page,
  context,
}) => {
  await playground.open('saved_filters.txt', '{"Two":{"LUASCRIPT":"-- two"}}');
  await playground.type('Script', '-- later');
  const other = await openPlayground(await context.newPage());
  const name = (await other.tab('Filter')).getByLabel('Name', { exact: true });
  await name.fill('Renamed');
  await name.blur();
  await page.bringToFront();
  await expect((await playground.tab('Filter')).getByLabel('Name', { exact: true })).toHaveValue(
    'Renamed',
  );
  await expect(await playground.editor('Script')).toHaveText('-- later');
  await button(page, 'History').click();
  await expect(page.locator('.versions')).toContainText('-- two');
});
