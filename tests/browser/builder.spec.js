import { buildFilter, preview } from '../../bundle/preview.js';
import { SAMPLE_NOW, SAMPLE_TODO, SAMPLE_ZONE } from '../../src/content/sample.ts';
import { button, copied, downloaded, expect, replaceText, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';

const query = (page) => page.getByRole('textbox', { name: 'Query' });
const onSample = (script) =>
  preview({ todo: SAMPLE_TODO, now: SAMPLE_NOW, timeZone: SAMPLE_ZONE, script }).rows;
const linesOf = (shown) => shown.flatMap((row) => row.line ?? []).sort((a, b) => a - b);

/** Taps from the home page to a copied script, and gives the script and the count of taps. */
async function tapThrough(page, targets) {
  await visit(page, '');
  const link = page.getByRole('link', { name: 'Build a filter' });
  await expect(link).toBeInViewport();
  await link.tap();
  await expect(page.locator('.builder')).toHaveAttribute('data-runs', '1');
  const peek = page.getByRole('group', { name: 'The result in brief' });
  for (const target of targets) {
    await (typeof target === 'string' ? button(page, target) : target).tap();
    await expect(peek).toBeInViewport({ ratio: 1 });
  }
  await button(peek, 'Copy').tap();
  return { script: await copied(page), taps: targets.length + 2, peek };
}

test('overdue work tasks, by project, with the days left', async ({ page }) => {
  const { script, taps } = await tapThrough(page, [
    'Add a condition',
    'Overdue',
    'Add a condition',
    '@work',
    'By tag (project)',
    'Days left',
  ]);
  expect(taps).toBeLessThanOrEqual(15);
  expect(script).toBe(
    buildFilter({ query: 'overdue and @work', groupBy: 'tag', rows: { daysLeft: true } }).filter
      .LUASCRIPT,
  );
  await expect(page.getByText('drag to the top: Tag.')).toBeVisible();
});

test('@home or @errands, not +someday, due within 14 days or priority A', async ({ page }) => {
  const outer = (name) => button(page, name).last();
  const inner = button(page.getByRole('group', { name: 'Any of these' }).last(), 'Add a condition');
  const { script, taps, peek } = await tapThrough(page, [
    ...[outer('Add a group'), '@home', inner, '@errands'],
    ...[outer('Add a condition'), '+someday', 'Not: has the tag +someday'],
    ...[outer('Add a group'), 'Due within 14 days', inner, 'Priority A'],
  ]);
  expect(taps).toBeLessThanOrEqual(25);
  await expect(query(page)).toHaveText(
    '(@home or @errands) and not +someday and (due <= 14d or (A))',
  );
  expect(linesOf(onSample(script))).toEqual([4, 6]);
  await expect(peek).toContainText(/2 of 20.*Pick up the parcel/);
});

test('the query and the form show each other’s changes, by keyboard, and survive a reload', async ({
  page,
}) => {
  await visit(page, 'builder/');
  await query(page).pressSequentially('due < 3d @pho');
  await page.getByRole('option', { name: '@phone' }).click();
  await expect(rows(page)).toHaveText([/Call the dentist/]);

  await button(page, 'Is due before 3 days from today').press('Enter');
  await page.getByRole('spinbutton', { name: 'How many' }).fill('');
  await page.keyboard.type('14');
  await expect(query(page)).toHaveText('due < 14d and @phone');
  await button(page, 'Remove: is on the list @phone').press('Enter');
  await expect(button(page, 'Add a condition')).toBeFocused();
  await page.reload();
  await expect(query(page)).toHaveText('due < 14d');
});

test('a query that cannot be read is underlined, and is not lost', async ({ page }) => {
  await visit(page, 'builder/');
  await replaceText(query(page), '@home due < <b>someday');
  await replaceText(query(page), '@home due < someday');
  await expect(page.locator('.cm-content .mark-error')).toHaveText('someday');
  await expect(page.locator('.query-line')).toContainText('is not a date');
  await expect(button(page, 'Add a condition')).toBeDisabled();
  await expect(button(page, 'Copy the script')).toHaveCount(0);
  await page.reload();
  await expect(query(page)).toHaveText('@home due < someday');
});

test('a tapped task says which conditions decided', async ({ page }) => {
  await visit(page, 'builder/');
  await replaceText(query(page), '(@home or @errands) -+someday');
  await expect(rows(page)).toHaveCount(4);
  await page.getByRole('button', { name: /Water the plants/ }).click();
  await expect(
    page.getByText('Shown because it is on the list @home, and does not have the tag +someday.'),
  ).toBeVisible();
  await page.getByText(/^Left out: /).click();
  await page.getByRole('button', { name: /Learn to bake/ }).click();
  await expect(page.getByText('Left out because it has the tag +someday.')).toBeVisible();
});

test('a view is saved, downloaded, linked and opened again, and nothing is overwritten @desktop', async ({
  page,
}) => {
  await visit(page, 'builder/');
  await button(page, 'An agenda').click();
  await page.getByLabel('Name').fill('Mine');
  const { text } = await downloaded(button(page, 'Download'));
  const { LUASCRIPT: script, SORTS } = JSON.parse(text).Mine;
  expect(SORTS).toMatch(/^\+!by_due_date/);
  await page.getByText('Importing the download').click();
  await expect(page.getByText('Dropbox, Nextcloud or WebDAV')).toBeVisible();
  await button(page, 'Save among my filters').click();
  await button(page, 'Copy link').click();
  const link = await copied(page);

  await replaceText(query(page), '+trip');
  await page.goto(link);
  await expect(query(page)).toHaveText('not future');
  await page.getByText('Your earlier views').click();
  await button(page, 'Open +trip').click();
  await expect(query(page)).toHaveText('+trip');

  await page.getByText('Open a script that was built here').click();
  await page.getByLabel('Paste the script').fill(script.replace('Overdue', 'Late'));
  await expect(page.getByText('was edited after the builder made it')).toBeVisible();

  await openPlayground(page);
  await page.getByRole('link', { name: 'Open in the builder' }).click();
  await expect(button(page, 'Agenda')).toHaveAttribute('aria-pressed', 'true');
  await page.goto(link.slice(0, -9));
  await expect(page.getByText('cut off or damaged')).toBeVisible();
});

test('the builder offers the names in the reader’s own file @desktop', async ({ page }) => {
  await visit(page, 'builder/');
  await page.locator('input[type=file]').setInputFiles({
    name: 'todo.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Oil @<b>shed\nNap'),
  });
  await expect(rows(page)).toHaveCount(2);
  await button(page, 'Add a condition').click();
  await button(page, '@<b>shed').click();
  await expect(rows(page)).toHaveText(['Oil @<b>shed']);
});

test('a recipe opens in the builder with the reader’s values @desktop', async ({ page }) => {
  await visit(page, 'recipes/due-soon/');
  await page.getByLabel('Days ahead').fill('3');
  await page.getByRole('link', { name: 'Add more conditions' }).click();
  await expect(query(page)).toHaveText('due >= today and due <= 3d');
});

test('the examples of the query reference are live @desktop', async ({ page }) => {
  await visit(page, 'reference/queries/');
  const example = page.getByRole('group', { name: 'Live query: est <= 30' });
  await expect(example).toContainText('3 of 20 tasks shown');
  await button(example, 'Edit the query').click();
  await replaceText(query(example), 'est > 100');
  await expect(example).toContainText('1 of 20 tasks shown');
});
