import { button, expect, filterBy, problems, rows, test } from './fixtures.js';
import { openPlayground } from './playground.js';

let playground;
test.beforeEach(async ({ page }) => {
  playground = await openPlayground(page);
});

test('the editor and its buttons are on the first screen', async ({ page }) => {
  // Not 1, because an edge that falls inside a pixel counts as cut off.
  for (const part of [page.locator('#panel-script .code'), button(page, 'Run')])
    await expect(part).toBeInViewport({ ratio: 0.97 });
});

test('the script, the config and the tasks all feed the list', async () => {
  await playground.type('Tasks', 'Ring Bo @phone\nDig @garden');
  await playground.type('Config', 'function wanted(f) return f.lists.garden end');
  await playground.type('Script', filterBy('wanted(f)'));
  await expect(rows(await playground.result())).toHaveText(['Dig @garden']);
});

test('the app’s settings apply, under the app’s labels', async () => {
  await playground.type('Script', filterBy('true'));
  const settings = await playground.tab('Filter');
  await settings.getByRole('group', { name: 'List' }).getByLabel('errands').check();
  await settings.getByRole('group', { name: 'Tag' }).getByLabel('- (none)').check();
  await settings.getByRole('group', { name: 'Tag' }).getByLabel('Invert filter').check();
  await settings.getByRole('group', { name: 'Prio' }).getByLabel('- (none)').check();
  await settings.getByLabel('Show lists in the tasks').uncheck();
  await expect(rows(await playground.result())).toHaveText([
    'Buy seeds and compost +garden',
    'Return the ladder +garden',
  ]);
  await (await playground.tab('Filter')).getByLabel('Search').fill('LADDER');
  await expect(rows(await playground.result())).toHaveCount(1);
});

test('the sort is rearranged by keyboard, and reversed', async ({ page }) => {
  const settings = await playground.tab('Filter');
  await button(settings, 'Move Priority up').focus();
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  await expect(settings.locator('.sorts li').first()).toContainText('Priority');
  await button(settings, 'Priority').click();
  await expect((await playground.result()).locator('.heading .text')).toHaveText([
    '-',
    'C',
    'B',
    'A',
  ]);
});

test('the sort is rearranged by dragging', async ({ page, hasTouch }) => {
  const lines = (await playground.tab('Filter')).locator('.sorts li');
  await lines.nth(2).evaluate((line) => line.scrollIntoView({ block: 'center' }));
  const [from, to] = [
    await lines.nth(3).locator('.grip').boundingBox(),
    await lines.first().boundingBox(),
  ];
  const points = [0, 0.3, 0.6, 1].map((part) => ({
    x: from.x + 20,
    y: from.y + 20 + part * (to.y - from.y),
  }));
  const input = await page.context().newCDPSession(page);
  for (const [index, point] of [...points, undefined].entries()) {
    const step = index === 0 ? 0 : point ? 1 : 2;
    if (hasTouch)
      await input.send('Input.dispatchTouchEvent', {
        type: ['touchStart', 'touchMove', 'touchEnd'][step],
        touchPoints: point ? [point] : [],
      });
    else
      await input.send('Input.dispatchMouseEvent', {
        type: ['mousePressed', 'mouseMoved', 'mouseReleased'][step],
        button: 'left',
        ...(point ?? points[3]),
      });
  }
  await expect(lines.first()).toContainText('Alphabetical');
});

test('the date and the zone can be changed', async () => {
  await playground.type(
    'Script',
    filterBy('e.due == os.date("%Y-%m-%d") and not print(os.date("%z"))'),
  );
  const result = await playground.result();
  await result.getByText(/^Date:/).click();
  await button(result, 'Tomorrow').click();
  await expect(rows(result)).toHaveText([/Pick up the parcel/]);
  await button(result, 'Next Monday').click();
  await expect(rows(result)).toHaveText([/Review the budget/]);
  await result.getByLabel('Time zone').selectOption('Asia/Tokyo');
  await expect(result.locator('.output pre')).toHaveText('+0900');
});

test('a new task goes through onAdd, and a lost one is called out', async () => {
  await playground.type(
    'Config',
    'function onAdd(t, f) if f.priority then return t .. " @inbox" end end',
  );
  const result = await playground.result();
  await expect(problems(result)).toContainText(/^Danger.*lost/i);
  await result.getByLabel('New task').fill('(A) Buy stamps');
  await button(result, 'Add').click();
  await expect(rows(result).filter({ hasText: 'Buy stamps' })).toHaveText('(A) Buy stamps @inbox');
});

test('completion offers callbacks, fields, extensions and the reader’s names', async ({ page }) => {
  await playground.type('Tasks', 'Dig @to-do size:5');
  await expect(rows(await playground.result())).toHaveCount(1);
  await playground.type('Script', ' ');
  await page.keyboard.press('Backspace');
  for (const [typed, option] of [
    ['onGr', 'onGroup'],
    ['f.li', 'lists'],
    ['.to', 'to-do'],
    [' and e.si', 'size'],
  ]) {
    await page.keyboard.type(typed);
    await page.getByRole('option', { name: option }).click();
  }
  await expect(page.locator('#panel-script .cm-line')).toHaveText([
    'function onGroup(t, f, e)',
    'return f.lists["to-do"] and e.size',
    'end',
  ]);
});

test('a row of keys types symbols at the cursor', async ({ page }) => {
  await playground.type('Script', 'a');
  for (const key of '()[]"=~.:')
    await button(page.getByRole('group', { name: 'Symbols' }), key).tap();
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toHaveText('a()[]"=~.:');
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toBeFocused();
});

test('a problem leads to its line, and a fix can change the settings', async ({ page }) => {
  await playground.type('Script', 'function onSort(t) return t end');
  await button(await playground.result(), 'Go to line 1').click();
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toBeFocused();
  await button(await playground.result(), 'Move Lua Script to the top').click();
  await expect(rows(page).first()).toContainText('Send the tax form');
  await expect(problems(page)).toBeHidden();
});
