import { deflateSync } from 'node:zlib';
import { fromFragment, toFragment } from '../../src/lib/client/storage/share-link.ts';
import { V1_LINK } from '../support/version-1.js';
import { button, expect, rows, test } from './fixtures.js';
import { openPlayground } from './playground.js';

test('a link carries the script, config and settings, and the tasks only when ticked', async ({
  page,
}) => {
  const playground = await openPlayground(page);
  await playground.type('Script', '-- script');
  await playground.type('Config', '-- config');
  await playground.type('Tasks', 'Private');
  await (await playground.tab('Filter')).getByLabel('Show completed tasks').uncheck();
  const link = (await playground.tab('Files')).getByRole('textbox', { name: 'Link' });
  const content = async () => fromFragment(new URL(await link.inputValue()).hash);

  await expect(link).toHaveValue(/\/playground\/#v1=/);
  expect(await content()).toMatchObject({
    config: '-- config',
    filter: { LUASCRIPT: '-- script', HIDECOMPLETED: true },
    todo: undefined,
  });
  await page.getByLabel('Include the tasks').check();
  await expect(async () => expect((await content()).todo).toBe('Private')).toPass();
});

test('a link opens beside saved work, keeps its own edits, and can be added to it', async ({
  page,
}) => {
  const playground = await openPlayground(page);
  await playground.type('Script', '-- mine');
  await playground.type('Config', '-- my config');
  await playground.type('Tasks', 'My task');

  await openPlayground(page, V1_LINK.fragment);
  await expect(rows(await playground.result())).toHaveText(['Ring Bo @phone', 'Ring Al @phone']);
  await playground.type('Script', '-- changed');
  await playground.type('Tasks', 'Theirs');
  await page.reload();
  await expect(await playground.editor('Script')).toHaveText('-- changed');
  await expect(await playground.editor('Tasks')).toHaveText('Theirs');

  await button(page, 'Add to my filters').click();
  await playground.dismiss();
  await expect(await playground.editor('Tasks')).toHaveText('My task');
  await expect(await playground.editor('Config')).toHaveText(/^-- my config.*function calls/);
  await expect(await playground.editor('Script')).toHaveText('-- changed');
  await page.getByLabel('Saved filter').selectOption('My filter');
  await expect(await playground.editor('Script')).toHaveText('-- mine');
});

for (const [fault, fragment, message] of [
  ['cut off', V1_LINK.fragment.slice(0, -9), 'cut off or damaged'],
  [
    'too large',
    `#v1=${deflateSync(Buffer.alloc(90e6, ' ')).toString('base64url')}`,
    'too large to open',
  ],
]) {
  test(`a link that is ${fault} says so, over the reader’s own work`, async ({ page }) => {
    const playground = await openPlayground(page, fragment);
    await expect(playground.report).toContainText(message);
    await expect(playground.report).toBeInViewport();
    await expect(await playground.editor('Script')).toContainText('not f.completed');
  });
}

test('markup and nonsense in a link stay text', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>';
  const playground = await openPlayground(
    page,
    await toFragment({
      name: markup,
      now: markup,
      timeZone: markup,
      filter: { SORTS: markup, CONTEXTS: { a: 1 } },
    }),
  );
  await expect(page.getByText(`${markup} is a draft`)).toBeVisible();
  await expect(await playground.result()).toContainText('is not a time zone');
  await expect(await playground.tab('Filter')).toContainText(markup);
  await expect(page.locator('.playground img')).toHaveCount(0);
});
