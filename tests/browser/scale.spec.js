import { manyTasks } from '../support/many-tasks.js';
import { expect, filterBy, test } from './fixtures.js';
import { openPlayground } from './playground.js';

for (const count of [10_000, 100_000]) {
  test(`${count} tasks are saved, filtered and scrolled to the end, with only the visible rows drawn`, async ({
    page,
  }) => {
    const playground = await openPlayground(page);
    await playground.open('todo.txt', `${manyTasks(count - 1)}\nx The very last @zzz`);
    await playground.dismiss();
    await page.reload();
    await playground.type('Script', filterBy('true'));
    const result = await playground.result();
    const total = count.toLocaleString('en');
    await expect(result).toContainText(`${total} of ${total} tasks shown`, { timeout: 60_000 });

    const list = result.getByRole('group', { name: 'The list' });
    await list.evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight));
    await list.getByRole('button', { name: /The very last/ }).click();
    await expect(list.locator('.chip')).toHaveText('zzz');
    expect(await list.getByRole('listitem').count()).toBeLessThan(40);
  });
}

test('a long run shows its progress, and gives way to a newer one', async ({ page }) => {
  const playground = await openPlayground(page);
  await playground.open('todo.txt', manyTasks(100_000));
  await playground.dismiss();
  await playground.type('Script', 'function onFilter() for i = 1, 2000 do end return true end');
  await expect(page.getByRole('progressbar', { name: 'Running' })).toHaveAttribute(
    'value',
    /^0\.\d/,
  );
  await playground.type('Script', filterBy('false'));
  await expect((await playground.result()).locator('.tally')).toHaveText(
    '0 of 100,000 tasks shown',
    {
      timeout: 60_000,
    },
  );
  await expect(page.getByRole('progressbar')).toBeHidden();
});
