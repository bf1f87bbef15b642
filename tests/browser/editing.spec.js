/** Editing on a phone, with and without the keyboard up. */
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
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

const KEYBOARD_UP = { width: 360, height: 400 };
const LONG = `${filterBy('f.lists["@phone"]')}\n${'-- more\n'.repeat(25)}`;
const strip = (page) =>
  page.getByRole('group', { name: 'The result in brief' }).filter({ visible: true });

const EDITORS = {
  async 'the playground'(page) {
    await (await openPlayground(page)).type('Script', LONG);
  },
  async 'a lesson'(page) {
    await visit(page, '');
    await editBlock(page.locator('.block'), LONG);
  },
  async 'a recipe'(page) {
    await visit(page, 'recipes/one-list/');
    await editBlock(page.locator('.block'), LONG);
  },
};

for (const [where, edit] of Object.entries(EDITORS)) {
  test(`in ${where}, the keyboard leaves half the screen to the code, with the count, the fix and one row of keys`, async ({
    page,
  }) => {
    await edit(page);
    await page.setViewportSize(KEYBOARD_UP);
    await expect(strip(page)).toContainText('0 of 20');
    await expect(strip(page)).toContainText('“@phone”');
    await expect(strip(page)).toBeInViewport({ ratio: 1 });
    const keys = page.getByRole('group', { name: 'Symbols' }).filter({ visible: true });
    expect((await keys.boundingBox()).height).toBeLessThan(50);
    const pixelsOfCode = () =>
      [...Array(innerHeight).keys()].filter((y) =>
        document.elementFromPoint(200, y)?.closest('.cm-editor'),
      ).length;
    await expect
      .poll(() => page.evaluate(pixelsOfCode))
      .toBeGreaterThanOrEqual(KEYBOARD_UP.height / 2);

    await strip(page).getByRole('button', { name: /^Fix/ }).tap();
    await expect(strip(page)).toContainText('3 of 20');
    await expect(page.locator('.cm-focused')).toBeVisible();
    await button(keys, 'Undo typing').tap();
    await expect(strip(page)).not.toContainText('3 of 20');
    await button(keys, 'Redo typing').tap();
    await expect(strip(page)).toContainText('3 of 20');
    await expectUsable(page);

    await strip(page)
      .getByRole('button', { name: /See list/ })
      .tap();
    await expect(rows(page).first()).toBeInViewport();
  });
}

test('a recipe has its result straight under its form, and its code after', async ({ page }) => {
  await visit(page, 'recipes/due-soon/');
  const [form, first, code] = await Promise.all(
    [page.locator('.recipe-fields'), rows(page).first(), page.locator('.block .code')].map((part) =>
      part.boundingBox(),
    ),
  );
  expect(first.y - (form.y + form.height)).toBeLessThan(120);
  expect(code.y).toBeGreaterThan(first.y);
});

test('a problem on a recipe points at the field, and its fix goes there', async ({ page }) => {
  await visit(page, 'recipes/one-list/');
  const field = page.getByRole('group', { name: 'Your choices' }).getByRole('textbox');
  await field.fill('Phone');
  await expect(problems(page)).toContainText('In the field “List”');
  await problems(page).getByRole('button').click();
  await expect(field).toHaveValue('@phone');
  await expect(page.getByText('Edited')).toBeHidden();
});

test('remarks and toasts leave a task on the first screen of the result', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.type(
    'Script',
    'function onFilter(t, f, e) toast(t) log(t) print(t) return f.lists.Home or f.tags.desk or f.due < os.time() end',
  );
  await strip(page)
    .getByRole('button', { name: /See list/ })
    .tap();
  await expect(page.getByText(/\d more problems/)).toBeVisible();
  await expect(rows(page).first()).toBeInViewport({ ratio: 1 });
  await page.getByText(/Toasts: 19/).click();
  await expect(page.locator('.output').nth(1)).toContainText('Call Mum');
});

test('a message covers no button, and is in sight', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.open('todo.txt', 'Dig');
  await expect(playground.report).toBeInViewport({ ratio: 1 });
  const [message, bench] = [
    await playground.report.boundingBox(),
    await page.locator('.workbench').boundingBox(),
  ];
  expect(message.y + message.height).toBeLessThanOrEqual(bench.y);
  await expect(playground.report).toHaveCSS('position', 'static');
});

test('the rows that the last edit added and removed are marked, and no row has a box to tick', async ({
  page,
}) => {
  await visit(page, '');
  const block = page.locator('.block');
  await editBlock(block, filterBy('f.lists.work or f.lists.phone and f.priority'));
  await expect(block.getByRole('button', { name: /^Now shown/ })).toHaveText([
    /Finish the slides/,
    /Review the budget/,
  ]);
  await expect(block.locator('.no-longer-shown .line-text')).toHaveText([/Call Mum/]);
  expect(
    await block
      .locator('.task')
      .first()
      .evaluate((row) => getComputedStyle(row, '::before').content),
  ).toBe('none');
});

test('two pastes of copied code do not run together', async ({ page }) => {
  const playground = await openPlayground(page);
  await replaceText(await playground.editor('Script'), '-- last');
  await button(page, 'Copy').click();
  expect(await copied(page)).toBe('-- last\n');
});

test('the home page has a menu, and recipes have a space after each full stop', async ({
  page,
}) => {
  await visit(page, '');
  await button(page, 'Menu').click();
  await page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: 'Take a recipe' })
    .click();
  await page.getByRole('link', { name: /Show what is overdue/ }).click();
  await expect(page.locator('.boilerplate')).toContainText('Copy to Simpletask');
  expect(await page.locator('.boilerplate').innerText()).not.toMatch(/[a-z]\.[A-Z]/);
});
