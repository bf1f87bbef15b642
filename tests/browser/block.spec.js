import {
  button,
  copied,
  editBlock,
  expect,
  filterBy,
  problems,
  replaceText,
  rows,
  test,
  visit,
} from './fixtures.js';

const ORIGINAL = 'function onFilter(t, f, e)\n  return f.lists.phone\nend';
let block;

test.beforeEach(async ({ page }) => {
  await visit(page, '');
  block = page.getByRole('group', { name: /^Live example/ });
});

test('the home page’s filter and its result are on the first screen', async () => {
  await expect(block.locator('.code')).toBeInViewport({ ratio: 1 });
  await expect(rows(block).first()).toBeInViewport();
});

test('a tap puts the cursor where it landed, and results follow typing', async ({ page }) => {
  const line = await block.locator('.line').nth(1).boundingBox();
  await page.mouse.click(line.x + line.width - 10, line.y + line.height / 2);
  await expect(block.getByRole('textbox')).toBeFocused();
  await page.keyboard.type(' and f.priority');
  await expect(rows(block)).toHaveText([/Book the train/, /Call the dentist/]);
  await expect(block.getByText('Edited')).toBeVisible();
  await expect(block.getByRole('status')).toHaveText('2 of 20 tasks shown.');
});

test('a half-typed line keeps the last result, and Run shows what the phone would do', async ({
  page,
}) => {
  await editBlock(block, filterBy('f.lists.'));
  await expect(problems(block)).toContainText('line 1');
  await expect(rows(block)).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(block).toContainText('19 of 20 tasks shown');
  await expect(problems(block)).toContainText('ignores the whole script');
});

test('Reset can be undone, and Copy copies the code and a line break', async ({ page }) => {
  await button(block, 'Copy').click();
  expect(await copied(page)).toBe(`${ORIGINAL}\n`);
  const edited = `${filterBy('f.lists.work')}  \n-- <é>`;
  await editBlock(block, edited);
  await expect(rows(block)).toHaveCount(2);
  await button(block, 'Reset').click();
  await expect(rows(block)).toHaveCount(3);
  await expect(block.getByText('Edited')).toBeHidden();
  await button(block, 'Undo').click();
  await expect(rows(block)).toHaveCount(2);
  await block.getByRole('button', { name: /^Cop/ }).click();
  expect(await copied(page)).toBe(`${edited}\n`);
});

test('the editor does not correct, capitalise or trap Tab', async ({ page }) => {
  await button(block, 'Edit').press('Enter');
  const editor = block.getByRole('textbox');
  await expect(editor).toBeFocused();
  for (const [name, value] of Object.entries({
    autocorrect: 'off',
    autocapitalize: 'off',
    spellcheck: 'false',
  }))
    await expect(editor).toHaveAttribute(name, value);
  await page.keyboard.press('Tab');
  await expect(block.getByRole('button', { name: /See list/ })).toBeFocused();
});

for (const runaway of ['while true do end', 'print(("a"):rep(60):find((".-"):rep(20) .. "b"))']) {
  test(`${runaway} ends with a message, also after a reload, and the next run works`, async ({
    page,
  }) => {
    await editBlock(block, runaway);
    await expect(problems(block)).toContainText('time limit');
    await page.reload();
    await expect(problems(block)).toContainText('time limit');
    await replaceText(block.getByRole('textbox'), 'print(10 / 2)');
    await expect(block.locator('.output pre')).toHaveText('5');
  });
}

test('a mistake is underlined, linked to its lesson and fixed by one tap', async () => {
  await editBlock(block, filterBy('f.lists["@work"]'));
  await expect(block.locator('.cm-content .mark-warning').first()).toContainText('f.lists');
  await expect(problems(block)).toContainText('19 tasks');
  await expect(problems(block).getByRole('link')).toHaveAttribute(
    'href',
    '/learn/sets/#one-sign-is-dropped',
  );
  await button(block, 'Remove the sign before the name').click();
  await expect(rows(block)).toHaveCount(2);
  await expect(problems(block)).toBeHidden();
});

test('a task shows its arguments and what the callback returned, left out or not', async () => {
  await block.getByRole('button', { name: /Book the train/ }).click();
  const details = block.getByRole('group', { name: /^Why line/ });
  await expect(details).toContainText('Shown because f.lists.phone is true');
  await details.getByText('This task as Lua sees it').click();
  await expect(details.locator('.chip')).toHaveText(['phone', 'desk', 'trip']);
  await expect(details).toContainText('"priority""C"');
  await block.getByText('Left out').click();
  await block.getByRole('button', { name: /Water the plants/ }).click();
  await expect(details).toContainText('Left out because f.lists.phone is nil');
});

test('plain Lua shows its tables', async () => {
  await editBlock(block, 'A = { "x", ["1"] = { 2 } } A.me = A');
  await expect(block.locator('.variable > dl > div')).toHaveText([
    '1"x"',
    '"1"12',
    '"me"the same table as A',
  ]);
});

test('an edit survives navigation, and opens in the playground', async ({ page }) => {
  await editBlock(block, filterBy('f.lists.work'));
  await visit(page, 'about/');
  await visit(page, '');
  await expect(rows(block)).toHaveCount(2);
  await block.getByRole('link', { name: 'Playground' }).click();
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toHaveText(
    filterBy('f.lists.work'),
  );
});

test('the task inspector says where each part of a line goes', async ({ page }) => {
  await visit(page, 'learn/fields/');
  const inspector = page.getByRole('group', { name: 'Task inspector' }).first();
  await inspector.getByRole('textbox').fill('(B) Ring Bo @@x due:2026-02-30 10:30');
  await expect(inspector.getByRole('listitem')).toHaveText([
    '(B) f.priority',
    'Ring Bo f.text',
    '@@x f.lists["@x"]',
    'due:2026-02-30 e.due',
    '10:30 e["10"]',
  ]);
});
