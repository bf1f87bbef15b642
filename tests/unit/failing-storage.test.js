import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/lib/engine/limits.ts';
import { fakeBrowser } from '../support/fake-browser.js';
import { largeTodo } from '../support/many-tasks.js';

const backupOf = (entries) =>
  new File(
    [JSON.stringify({ format: 'simpletask-lua-guide backup', version: 1, entries, versions: [] })],
    'backup.json',
  );
const workspaceOf = (page) => page.openWorkspace('Mine');
const open = (page, file, kind) => page.openFile(file, () => workspaceOf(page), { kind });
const MINE = '-- mine';

describe.each([
  ['Reset', 'config', (page) => workspaceOf(page).reset('config')],
  ['Reset of the tasks', 'todo', (page) => workspaceOf(page).reset('todo')],
  ['Restore', 'config', (page) => page.replaceValue('config', undefined, 'going back')],
  ['a backup', 'config', (page) => open(page, backupOf([['config', '-- theirs']]), 'backup')],
  ['an import', 'todo', (page) => open(page, new File(['Dig'], 'todo.txt'), 'todo')],
  ['Delete', 'filter:Mine', (page) => page.removeFilter('Mine')],
  ['Rename', 'filter:Mine', (page) => page.renameFilter('Mine', 'Ours')],
])('%s', (_, name, replace) => {
  async function afterReplacing(fails) {
    const browser = fakeBrowser();
    const page = await browser.load();
    page.write(page.KEYS.config, MINE);
    page.write(page.KEYS.todo, { text: MINE });
    page.write(page.KEYS.filter('Mine'), { LUASCRIPT: MINE });
    browser.fails = fails;
    await replace(page);
    const next = await browser.load();
    const has = (value) => JSON.stringify(value ?? '').includes(MINE);
    return {
      questions: browser.questions.length,
      isCurrent: has(await next.valueOf(name)),
      isVersion: has(await next.readVersions(name)),
    };
  }

  test('stores the version elsewhere when IndexedDB refuses it', async () =>
    expect(await afterReplacing((what) => what === 'database write')).toEqual({
      questions: 0,
      isCurrent: false,
      isVersion: true,
    }));

  test('asks once, and changes nothing, when the version can be stored nowhere', async () =>
    expect(await afterReplacing((what) => what !== 'database read')).toEqual({
      questions: 1,
      isCurrent: true,
      isVersion: false,
    }));
});

test('tasks that cannot be read are not taken for none, and the backup says that it lacks them', async () => {
  const browser = fakeBrowser();
  const todo = largeTodo('Mine');
  await workspaceOf(await browser.load()).setTodo(todo);
  const page = await browser.load();
  browser.fails = (what) => what === 'database read';
  workspaceOf(page);
  await browser.settle();
  expect(workspaceOf(page).whose).not.toBe('sample');
  expect((await page.makeBackup()).missing).toEqual(['The tasks', 'The earlier versions']);
  expect(await open(page, new File(['Dig'], 'todo.txt'), 'todo')).toMatchObject({
    isFailure: true,
  });
  expect(browser.questions).toHaveLength(1);

  browser.fails = () => false;
  const { text, missing } = await page.makeBackup();
  expect([JSON.parse(text).entries, missing]).toEqual([[['todo', todo]], []]);
});

test('large tasks stay stored when the small ones that replace them cannot be', async () => {
  const browser = fakeBrowser();
  const page = await browser.load();
  await page.writeTodo(page.KEYS.todo, largeTodo('Mine'));
  browser.fails = (what) => what === 'localStorage';
  await page.writeTodo(page.KEYS.todo, 'Dig');
  expect(await (await browser.load()).valueOf('todo')).toMatch(/^Mine/);
});

test.each([
  ['Mozilla/5.0 (Android 14; Mobile; rv:140.0) Gecko/140.0 Firefox/140.0', 0],
  ['Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/147.0', 1],
])(
  'lasting storage is asked for only where that shows no question: %s',
  async (userAgent, times) => {
    const browser = fakeBrowser({ userAgent });
    const page = await browser.load();
    page.write(page.KEYS.theme, 'dark');
    expect(browser.persist).not.toHaveBeenCalled();
    for (const code of ['a', 'ab']) page.write(page.KEYS.edit('#home'), { code });
    expect(browser.persist).toHaveBeenCalledTimes(times);
  },
);

test('a backup may be larger than any todo.txt, and in any encoding', async () => {
  const page = await fakeBrowser().load();
  const text = await backupOf([['config', MINE]]).text();
  const file = new File(['\ufeff', text, ' '.repeat(LIMITS.todoCharacters)], 'backup.json');
  expect(await open(page, file, 'backup')).toMatchObject({
    text: expect.stringContaining('restored'),
    warning: undefined,
  });
  expect(await page.valueOf('config')).toBe(MINE);
});
