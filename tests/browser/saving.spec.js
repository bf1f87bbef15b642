import { largeTodo } from '../support/many-tasks.js';
import {
  button,
  downloaded,
  editBlock,
  expect,
  filterBy,
  problems,
  rows,
  test,
  visit,
} from './fixtures.js';
import { openPlayground } from './playground.js';

test('the playground’s edits survive a reload, marked, and a saved endless loop does not lock it', async ({
  page,
}) => {
  const playground = await openPlayground(page);
  const texts = { Tasks: 'Dig', Config: '-- config', Script: 'while true do end' };
  for (const [tab, text] of Object.entries(texts)) await playground.type(tab, text);
  await page.reload();
  for (const [tab, text] of Object.entries(texts)) {
    await expect(await playground.editor(tab)).toHaveText(text);
    await expect(page.getByRole('tabpanel', { name: tab }).getByText('Edited')).toBeVisible();
  }
  await expect(problems(await playground.result())).toContainText('time limit');
  await playground.type('Script', filterBy('true'));
  await expect(rows(await playground.result())).toHaveText(['Dig']);
});

test('two tabs keep each other’s work', async ({ page, context }) => {
  const [first, second] = [
    await openPlayground(page),
    await openPlayground(await context.newPage()),
  ];
  await first.type('Script', '-- first');
  await second.type('Config', '-- second');
  await second.type('Tasks', 'From the second');
  await expect(await second.editor('Script')).toHaveText('-- first');
  await expect(await first.editor('Tasks')).toHaveText('From the second');
  await (await first.editor('Script')).pressSequentially(' again');
  await page.reload();
  await expect(await first.editor('Script')).toContainText('again');
  await expect(await first.editor('Config')).toHaveText('-- second');
});

const BROKEN_STORAGE = {
  full: () => {
    const refuse = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
    Storage.prototype.setItem = refuse;
    IDBObjectStore.prototype.put = refuse;
  },
  blocked: () => {
    const get = () => {
      throw new DOMException('blocked', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, { get });
  },
};

for (const [state, breakIt] of Object.entries(BROKEN_STORAGE)) {
  test(`with storage ${state}, everything works and says that it is not saving`, async ({
    page,
  }) => {
    await page.addInitScript(breakIt);
    const playground = await openPlayground(page);
    await playground.type('Tasks', 'Dig\nSow');
    await playground.type('Script', filterBy('t == "Sow"'));
    await expect(rows(await playground.result())).toHaveText(['Sow']);
    await expect(page.getByRole('alert')).toContainText('Not saving');

    await visit(page, '');
    await editBlock(page.locator('.block'), filterBy('f.lists.work'));
    await expect(rows(page)).toHaveCount(2);
    await expect(page.getByRole('alert')).toContainText('Not saving');
  });
}

test('when IndexedDB refuses, a reset can be taken back, and with no storage left it asks first', async ({
  page,
}) => {
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  const playground = await openPlayground(page);
  await playground.type('Config', '-- mine');
  await button(page, 'Reset').click();
  await page.reload();
  const panel = await playground.tab('Config');
  await button(panel, 'History').click();
  await button(panel.getByRole('listitem').filter({ hasText: 'a reset' }), 'Restore').click();
  await expect(await playground.editor('Config')).toHaveText('-- mine');

  await page.evaluate(BROKEN_STORAGE.full);
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog.dismiss()));
  await button(panel, 'Reset').click();
  await expect.poll(() => questions).toEqual([expect.stringContaining('cannot save')]);
  await expect(await playground.editor('Config')).toHaveText('-- mine');
});

test('tasks that cannot be read are reported, also by a backup, and can be tried again', async ({
  page,
}) => {
  const playground = await openPlayground(page);
  await playground.open('todo.txt', largeTodo('Mine'));
  await page.addInitScript(() => {
    const { get } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.get = function (key) {
      if (window.canRead) return get.call(this, key);
      throw new DOMException('unreadable', 'UnknownError');
    };
  });
  await page.reload();
  await expect(page.getByText('could not read your saved tasks')).toBeVisible();
  await downloaded(button(await playground.tab('Files'), 'Download a backup'));
  await expect(page.getByRole('alert')).toContainText('The tasks could not be read');
  await page.evaluate(() => (window.canRead = true));
  await button(page, 'Try again').click();
  await expect(await playground.editor('Tasks')).toContainText('Mine');
  await expect(page.getByText('could not read your saved tasks')).toBeHidden();
});

test('an edit whose block has left the guide can still be reached', async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem(
      'simpletask-lua-guide:v1:edit:learn/gone/#1',
      '{"code":"print(7)","target":"script"}',
    ),
  );
  const playground = await openPlayground(page);
  const files = await playground.tab('Files');
  await files.getByText('Edited examples').click();
  await expect(files.getByRole('link', { name: 'Open' })).toHaveAttribute('href', /#v1=/);
  await files.getByRole('link', { name: 'Open' }).click();
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toHaveText('print(7)');
});

test('the chosen theme is kept @desktop', async ({ page }) => {
  await visit(page, 'about/');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('Dark');
  await visit(page, '');
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
