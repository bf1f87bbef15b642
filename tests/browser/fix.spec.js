import { button, copied, expect, filterBy, replaceText, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

const ANSWER = `Sure! This script shows your calls:

\`\`\`lua
function onFilter(t, f, e)
  if f.lists["@phone"] && not f.completed then
    return true
  end
  return false
end
\`\`\`

Paste it in the Script tab. Let me know if you need more!`;

async function paste(page, into, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await into.press('ControlOrMeta+v');
}
const box = (page) => page.getByRole('textbox', { name: /^Paste a script/ });
const headline = (page) =>
  page.getByRole('region', { name: 'What is wrong' }).getByRole('heading', { level: 2 });

test('from the home page to a working, copied script in one paste and four taps', async ({
  page,
}) => {
  async function tap(target) {
    await expect(target).toBeInViewport({ ratio: 0.97 });
    await target.tap();
  }
  await visit(page, '');
  const ways = page.getByRole('navigation', { name: 'Ways to start' }).getByRole('link');
  await expect(ways).toHaveText([
    /^Build a filter/,
    /^Fix a script/,
    /^Take a recipe/,
    /^Learn Lua/,
  ]);
  await expect(ways.last()).toBeInViewport({ ratio: 1 });

  await tap(ways.nth(1));
  await expect(page.locator('.paste-box')).toBeVisible();
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  await tap(box(page));
  await paste(page, box(page), ANSWER);
  await expect(headline(page)).toContainText('&&');
  await expect(page.getByRole('insertion').first()).toContainText('"] and not');
  await expect(page.locator('.next-step')).toContainText('3 tasks are shown');
  await expect(rows(page)).toHaveCount(19);
  await expectUsable(page);
  await tap(button(page, 'Fix all'));
  await expect(rows(page)).toHaveText([/@phone/, /@phone/, /@phone/]);
  await tap(button(page, 'Copy the script'));
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(await copied(page)).toMatch(
    /^function onFilter.*\n {2}if f\.lists\W+phone\W* and not[^`]*\nend\n$/,
  );
});

test('a paste runs on the reader’s tasks, survives a reload and leaves the playground’s work alone', async ({
  page,
}) => {
  let playground = await openPlayground(page);
  const starter = await playground.editor('Script');
  await starter.press('ControlOrMeta+End');
  await paste(page, starter, filterBy('f.lists.mine'));
  await expect(starter).toHaveText(filterBy('f.lists.mine'));
  await playground.type('Tasks', 'b @mine\na @other');
  await expect(rows(await playground.result())).toHaveText(['b @mine']);

  await visit(page, 'fix/');
  await paste(page, box(page), 'function onSort(t, f, e) return t end');
  await expect(page.locator('.setting')).toContainText('Sort: Lua Script');
  await page.getByRole('button', { name: /^Fix: / }).tap();
  await page.reload();
  await expect(headline(page)).toHaveText('Fixed. 2 of your 2 tasks are shown.');
  await button(page, 'Undo').tap();
  await page.getByRole('button', { name: /^Fix: / }).tap();
  await button(page, 'Copy the script').tap();
  await expect(page.getByRole('dialog')).toContainText('Lua Script');
  await page.keyboard.press('Escape');

  await page.getByText('See or edit the code').tap();
  await page.getByRole('link', { name: 'Continue in the playground' }).tap();
  await expect(page.getByRole('textbox', { name: 'Filter script code' })).toContainText('onSort');
  for (const name of ['Run', 'Copy'])
    await expect(button(page, name)).toBeInViewport({ ratio: 0.97 });
  await button(page, 'History').tap();
  await expect(button(page.getByRole('dialog'), 'Restore').first()).toBeInViewport();
  await expectUsable(page);
  playground = await openPlayground(page);
  await expect(await playground.editor('Script')).toHaveText(filterBy('f.lists.mine'));
});

test('it explains a task, takes a correction, and offers a recipe where it cannot fix', async ({
  page,
}) => {
  await visit(page, 'fix/');
  await paste(page, box(page), filterBy('f.lists.phone'));
  await expect(headline(page)).toContainText('No mistake found');
  await page.getByLabel('Which task is wrong?').fill('plants');
  await expect(page.locator('.diagnosis .task-details')).toContainText('f.lists.phone');

  await page.getByRole('button', { name: /^You pasted a script/ }).tap();
  await page.getByLabel('Part 1 is').selectOption('config');
  await expect(button(page, 'Copy the config')).toBeVisible();

  await button(page, 'New paste').tap();
  await paste(page, box(page), `-- show overdue tasks\n${filterBy('askTheCalendar(t)')}`);
  await expect(page.getByRole('link', { name: /^Show what is overdue/ })).toBeVisible();
  await expectUsable(page);
  await button(page, 'Edit line 2').tap();
  await replaceText(page.getByRole('textbox', { name: 'Script code' }), filterBy('f.lists.home'));
  await expect(headline(page)).toContainText('3 of the 20 sample tasks are shown');
});

test('it says at once when the fixes will not be enough, and counts no tasks for an onAdd', async ({
  page,
}) => {
  await visit(page, 'fix/');
  await paste(page, box(page), filterBy('f.due != nil and askTheCalendar(t)'));
  await page.getByText('This page cannot fix every mistake here').tap();
  await expect(page.getByRole('link', { name: 'Build a filter' }).last()).toBeVisible();

  await button(page, 'New paste').tap();
  await paste(page, box(page), 'function onAdd(t)\n  t = t .. " @inbox"\nend');
  await expect(page.locator('.offer .gives').first()).toHaveText(
    'After this, nothing is left to fix.',
  );
  await page
    .getByRole('button', { name: /^Fix: / })
    .first()
    .tap();
  await expect(headline(page)).toHaveText('Fixed.');
  await button(page, 'Copy the config').tap();
  await expect(page.getByRole('dialog')).toContainText('Paste the Lua config');
});
