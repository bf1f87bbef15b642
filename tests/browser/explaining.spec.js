/** Why a task is there, stepping through plain Lua, and the check-up. */
import { button, editBlock, expect, filterBy, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

test('a tapped task says why it is shown, on the script itself, and changes nothing', async ({
  page,
}) => {
  await visit(page, '');
  const block = page.locator('.block');
  await editBlock(block, filterBy('f.lists.work or f.priority == "C"'));
  await expect(rows(block)).toHaveCount(3);
  await block.getByRole('button', { name: /Finish the slides/ }).click();
  const why = block.getByRole('group', { name: 'Why line 3 is here' });
  await expect(why.getByRole('status')).toHaveText(
    'Shown because f.lists.work is true, so Lua skipped the part after or.',
  );
  await expect(why.locator('s')).toContainText('f.priority == "C"');
  await expect(rows(block)).toHaveCount(3);
  await expectUsable(page);

  await block.getByText(/^Left out/).click();
  await block.getByRole('searchbox', { name: 'Find a missing task' }).fill('names keep');
  await expect(
    block.getByRole('group', { name: 'Why line 20 is left out' }).getByRole('status'),
  ).toContainText('h:1');
});

test('plain Lua is stepped forwards and back, with its tables as they were', async ({ page }) => {
  await visit(page, '');
  await editBlock(page.locator('.block'), 'task = {}\ntask.text = "Dig"\ntask.text = nil');
  await button(page, 'Run step by step').click();
  const stepper = page.getByRole('group', { name: 'Step by step' });
  await expect(stepper).toContainText('1 of 3');
  await button(stepper, 'Next').click();
  await expect(stepper.locator('.variable')).toContainText('"Dig"');
  await expectUsable(page);
  await button(stepper, 'Back').click();
  await expect(stepper.locator('.variable')).not.toContainText('"Dig"');
});

test('an import is checked at once, worst first, past a runaway, and a fix corrects its filter @both', async ({
  page,
}) => {
  const scripted = (LUASCRIPT) => ({ USE_SCRIPT: true, LUASCRIPT });
  const playground = await openPlayground(page);
  await playground.open(
    'saved_filters.txt',
    JSON.stringify({
      All: scripted(filterBy('f.due')),
      Calls: scripted(filterBy('f.lists["@phone"]')),
      Endless: scripted('while true do end'),
    }),
  );
  await expect(page.getByText('Checked 3 filters. 2 have a problem.')).toBeVisible();
  const entries = page.getByRole('list', { name: 'Check-up' }).locator('> li');
  await expect(entries).toHaveText([
    /Error.*Endless.*time limit/,
    /Warning.*Calls 0 tasks/,
    /All 11 tasks/,
    /Lua config/,
    /todo\.txt 20 tasks/,
  ]);
  await expect(page.getByLabel('Saved filter').getByRole('option')).toHaveText([
    'All',
    'Calls ⚠ warning',
    'Endless ✗ error',
  ]);
  await expectUsable(page);

  await button(page, 'Remove the sign before the name').click();
  await expect(entries.filter({ hasText: 'Calls' })).toContainText(/Fine.*3 tasks/);
  await button(page, 'Open Calls').click();
  await expect(await playground.editor('Script')).toHaveText(filterBy('f.lists["phone"]'));
});
