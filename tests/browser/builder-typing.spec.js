/** The builder with a reader who types, makes mistakes and comes back. */
import { buildFilter } from '../../bundle/preview.js';
import { expectInSight, openBuilder, query, sheet, tokens } from './builder-page.js';
import { button, expect, replaceText, rows, test, visit } from './fixtures.js';
import { scriptsLoaded } from './loading.js';
import { expectUsable } from './usable.js';

test('plain words get a hint with its count, which is one tap, and a mistake is underlined and kept', async ({
  page,
}) => {
  const scripts = scriptsLoaded(page);
  const hints = page.getByRole('group', { name: 'Hints' });
  await openBuilder(page);
  expect(scripts.join()).not.toContain('/loose-text.');
  await replaceText(query(page), 'phone tasks due this week');
  const offer = hints.getByRole('button').first();
  await expect(offer).toHaveText(/@phone.*due this week.* 2 tasks$/);
  await expectInSight(offer);
  await expect(tokens(page)).toBeHidden();
  await offer.tap();
  await expect(rows(page)).toHaveText([/Call the dentist/, /Call Mum/]);
  await button(page, 'Undo').tap();
  await expect(query(page)).toHaveText('phone tasks due this week');

  await replaceText(query(page), buildFilter({ query: '+trip' }).filter.LUASCRIPT);
  await expect(query(page)).toHaveText('+trip');

  await replaceText(query(page), '@home due < someday');
  await expect(page.locator('.cm-content .mark-error')).toHaveText('someday');
  await expect(hints).toContainText('is not a date');
  await expect(button(page, 'Add a condition')).toBeDisabled();
  await expect(button(page, 'Copy to Simpletask')).toBeDisabled();
  await page.reload();
  await expect(query(page)).toHaveText('@home due < someday');
});

test('the query and the tokens show each other’s changes, by keyboard, and survive a reload', async ({
  page,
}) => {
  await openBuilder(page);
  await query(page).pressSequentially('due < 3d @pho');
  await page.getByRole('option', { name: '@phone' }).click();
  await expect(rows(page)).toHaveText([/Call the dentist/]);

  const date = tokens(page).getByRole('button', { name: /^due before/ });
  await date.press('Enter');
  const count = page.getByRole('spinbutton', { name: 'How many' });
  await count.fill('');
  await page.keyboard.type('14');
  await expect(query(page)).toHaveText('due < 14d and @phone');
  await count.fill('1.5');
  await expect(page.getByText('It stays at “14”.')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(date).toBeFocused();

  await button(page, 'and').press('Enter');
  await button(page, 'Any of these').press('Enter');
  await button(page, 'Add a condition').press('Enter');
  await button(page, 'Another extension…').press('Enter');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('est');
  await expect(query(page)).toHaveText('(due < 14d or @phone) and est:');
  await expect(page.locator('.no-longer-shown')).toContainText('no longer shown');
  await button(sheet(page), 'Remove').press('Enter');
  await expect(button(page, 'Add a condition')).toBeFocused();

  await page.reload();
  await expect(query(page)).toHaveText('due < 14d or @phone');
  await expect(rows(page).first()).toBeVisible();
  await expect(page.locator('.no-longer-shown, [data-change]')).toHaveCount(0);
  await button(page, 'Open my todo.txt').focus();
  for (let presses = 0; presses < 9; presses++) {
    await page.keyboard.press('Tab');
    await expectInSight(page.locator(':focus'));
  }
});

test('a missing task is found among 10,000, with its real cause', async ({ page }) => {
  const others = Array.from({ length: 9998 }, (_, index) => `Task ${index}`);
  const todo = ['Dig @home due:2026-03-05', ...others, 'Oil the gate @Home due:2026-3-5'];
  await openBuilder(page);
  await replaceText(query(page), '@home due:');
  await page.locator('input[type=file]').setInputFiles({
    name: 'todo.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from(todo.join('\n')),
  });
  await page.getByRole('button', { name: /^Dig/ }).tap();
  await expect(
    page.getByText('Shown because it is on the list @home, and has a due date.'),
  ).toBeVisible();
  await page.getByText('Left out: 9,999 tasks').tap();
  const search = page.getByRole('searchbox', { name: 'Find a missing task' });
  await expectInSight(search);
  await search.fill('GATE');
  const why = page.getByRole('group', { name: 'Why line 10000 is left out' });
  await expect(why).toContainText('This task has @Home, not @home.');
  await expect(why).toContainText('The app cannot read the date in due:2026-3-5.');
  await expectUsable(page);
});

test('the examples of the query reference are live @desktop', async ({ page }) => {
  await visit(page, 'reference/queries/');
  const example = page.getByRole('group', { name: 'Live query: est <= 30' });
  await expect(example).toContainText('3 of 20 tasks shown');
  await button(example, 'Edit the query').click();
  await replaceText(query(example), 'est > 100');
  await expect(example).toContainText('1 of 20 tasks shown');
});
