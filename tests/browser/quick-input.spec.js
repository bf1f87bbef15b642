/** A busy browser serves input before timers and frames, so these tests hold both while they act. */
import { fromFragment } from '../../src/lib/client/storage/share-link.ts';
import { button, copied, editBlock, expect, filterBy, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';

test.beforeEach(({ page }) => page.clock.install());

async function beforeAnyTimer(page, act) {
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 60_000);
  await act();
  await page.clock.resume();
}

test('each move of a sort key builds on the last', async ({ page }) => {
  const settings = await (await openPlayground(page)).tab('Filter');
  await button(settings, 'Move Priority up').focus();
  await beforeAnyTimer(page, async () => {
    await page.keyboard.press('Enter');
    await page.keyboard.press('Enter');
  });
  await expect(settings.locator('.sorts li').first()).toContainText('Priority');
});

test('every tick of the filter is kept', async ({ page }) => {
  const settings = await (await openPlayground(page)).tab('Filter');
  const ticks = ['errands', 'phone', 'garden'].map((name) => settings.getByLabel(name));
  await beforeAnyTimer(page, async () => {
    for (const tick of ticks) await tick.click();
  });
  await page.reload();
  await page.getByRole('tab', { name: 'Filter' }).click();
  for (const tick of ticks) await expect(tick).toBeChecked();
});

test('a switch keeps what was just typed in the script', async ({ page }) => {
  const playground = await openPlayground(page);
  await expect(await playground.editor('Script')).toBeVisible();
  await beforeAnyTimer(page, async () => {
    await playground.type('Script', '-- the last words');
    await page.getByLabel('Use script', { exact: true }).click();
  });
  await page.reload();
  await expect(await playground.editor('Script')).toHaveText('-- the last words');
  await expect(page.getByLabel('Use script', { exact: true })).not.toBeChecked();
});

test('every added task and every step of the date counts', async ({ page }) => {
  const result = await (await openPlayground(page)).result();
  await result.getByText(/^Date:/).click();
  await expect(button(result, 'Tomorrow')).toBeVisible();
  await beforeAnyTimer(page, async () => {
    for (const task of ['Quick one', 'Quick two']) {
      await result.getByLabel('New task').fill(task);
      await page.keyboard.press('Enter');
    }
    await button(result, 'Tomorrow').dblclick();
  });
  await expect(rows(result).filter({ hasText: 'Quick' })).toHaveCount(2);
  await expect(result.getByText(/^Date:/)).toContainText('Fri, 13 Mar 2026');
});

test('Copy takes what was just typed in a block', async ({ page }) => {
  await visit(page, '');
  await editBlock(page.locator('.block'), filterBy('f.lists.work'));
  await expect(rows(page)).toHaveCount(2);
  await beforeAnyTimer(page, async () => {
    await page.keyboard.type(' -- more');
    await button(page, 'Copy').click();
  });
  await expect.poll(() => copied(page)).toBe(`${filterBy('f.lists.work')} -- more\n`);
});

test('every ticked recipe is kept', async ({ page }) => {
  await visit(page, 'recipes/');
  await beforeAnyTimer(page, async () => {
    for (const name of [/next few days/, /what is overdue/])
      await page.getByRole('checkbox', { name }).click();
  });
  await expect(button(page, 'Download 2 filters')).toBeVisible();
});

async function resetUndoReset(page, within) {
  await beforeAnyTimer(page, async () => {
    for (const name of ['Reset', 'Undo', 'Reset']) await button(within, name).click();
  });
  await button(within, 'Undo').click();
  await expect(within.getByRole('textbox')).toHaveText('-- mine');
}

test('a block’s Reset can be undone straight after an Undo', async ({ page }) => {
  await visit(page, '');
  await editBlock(page.locator('.block'), '-- mine');
  await resetUndoReset(page, page.locator('.block'));
});

test('the playground’s Reset can be undone straight after an Undo', async ({ page }) => {
  await (await openPlayground(page)).type('Config', '-- mine');
  await resetUndoReset(page, page.locator('#panel-config'));
});

test('the playground opens with what was just typed in a block', async ({ page }) => {
  await visit(page, '');
  await editBlock(page.locator('.block'), filterBy('f.lists.work'));
  await expect(rows(page)).toHaveCount(2);
  // Packing a link now waits on a timer too.
  await page.evaluate(() => {
    const { arrayBuffer } = Blob.prototype;
    Blob.prototype.arrayBuffer = function () {
      return new Promise((resolve) => setTimeout(() => resolve(arrayBuffer.call(this)), 100));
    };
  });
  await beforeAnyTimer(page, async () => {
    await page.keyboard.type(' -- more');
    await page.locator('.block').getByRole('link', { name: 'Playground' }).click();
  });
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toContainText('-- more');
});

test('a link loses the tasks as soon as they are unticked', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.type('Tasks', 'Private');
  const link = (await playground.tab('Files')).getByRole('textbox', { name: 'Link' });
  const tasksIn = async (url) => (await fromFragment(new URL(await url).hash)).todo;
  await page.getByLabel('Include the tasks').check();
  await expect(async () => expect(await tasksIn(link.inputValue())).toBe('Private')).toPass();
  await beforeAnyTimer(page, async () => {
    await page.getByLabel('Include the tasks').uncheck();
    await button(page, 'Copy link').click();
    await expect(button(page, 'Copied')).toBeVisible();
  });
  expect(await tasksIn(copied(page))).toBeUndefined();
});

test('a completion can be picked straight after a key', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.type('Script', 'return ');
  await page.keyboard.type('f.lists.e');
  const option = page.getByRole('option', { name: 'errands' });
  await expect(option).toBeVisible();
  await beforeAnyTimer(page, async () => {
    await page.keyboard.type('r');
    await option.click();
  });
  await expect(page.locator('#panel-script .cm-line')).toHaveText('return f.lists.errands');
});
