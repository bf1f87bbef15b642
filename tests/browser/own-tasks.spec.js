/** Whose tasks a page runs on, once the reader has opened a todo.txt. */
import { button, editBlock, expect, filterBy, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

test('there is nothing to try before the reader has tasks', async ({ page }) => {
  await visit(page, '');
  await expect(rows(page)).toHaveCount(3);
  await expect(button(page, 'Try on my tasks')).toHaveCount(0);
});

test.describe('with the reader’s tasks', () => {
  test.beforeEach(async ({ page }) => {
    const playground = await openPlayground(page);
    await playground.open(
      'todo.txt',
      'Ring Bo @phone\nAncient due:2001-01-01\nAfter the sample’s day due:2026-03-12',
    );
    await playground.dismiss();
  });

  test('a recipe uses them and the reader’s clock, until one tap goes back', async ({ page }) => {
    await visit(page, 'recipes/overdue/');
    await expect(rows(page)).toHaveText(['Ancient', 'After the sample’s day']);
    await button(page, 'Use the sample').click();
    await visit(page, 'builder/');
    await expect(page.getByText('Sample tasks')).toBeVisible();
  });

  test('the home page keeps its example, and tries theirs only when asked', async ({ page }) => {
    await visit(page, '');
    await expect(button(page, 'Try on my tasks')).toBeVisible();
    await expect(rows(page)).toHaveCount(3);
    await expectUsable(page);
    await button(page, 'Try on my tasks').click();
    await expect(rows(page)).toHaveText(['Ring Bo @phone']);
    await expect(page.getByText('Your tasks, today')).toBeVisible();
    await page.reload();
    await expect(button(page, 'Try on my tasks')).toBeVisible();
    await expect(rows(page)).toHaveCount(3);
  });

  test('an exercise is judged with its own tasks on screen', async ({ page }) => {
    await visit(page, 'learn/first-filter/');
    const block = page.locator('[data-block="first-filter-priority"]');
    await editBlock(block, filterBy('f.lists.phone'));
    await button(block, 'Try on my tasks').click();
    await expect(rows(block)).toHaveText(['Ring Bo @phone']);
    await expect(button(page, 'Use the sample')).toHaveCount(1);
    await button(block, 'Check my answer').click();
    await expect(block.locator('.verdict')).toContainText('Not yet');
    await expect(rows(block)).toHaveCount(3);
  });
});
