/** The builder with a reader who types, slips and comes back. */
import { buildFilter } from '../../bundle/preview.js';
import { button, expect, replaceText, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';
import { expectUsable } from './usable.js';

const query = (page) => page.getByRole('textbox', { name: 'Query' });
const strip = (page) => page.getByRole('group', { name: 'The result in brief' });
const bottomOf = (locator) => locator.evaluate((box) => box.getBoundingClientRect().bottom);

async function addCondition(page, name) {
  await button(page, 'Add a condition').click();
  await button(page, name).click();
}

test('the query stays in sight while the form grows above it, and a removed group comes back', async ({
  page,
}) => {
  const text = '(@home or @errands) and not +someday and (due <= 14d or (A))';
  await page.setViewportSize({ width: 360, height: 400 });
  await visit(page, 'builder/');
  await query(page).click();
  await page.keyboard.type(text);
  await expect(query(page)).toBeInViewport({ ratio: 1 });
  expect(await bottomOf(query(page))).toBeLessThanOrEqual((await strip(page).boundingBox()).y);

  await button(page, 'Remove this group').first().click();
  await expect(query(page)).not.toContainText('@home');
  await expect(page.getByText('Your earlier views: 1')).toBeAttached();
  await button(page, 'Undo').click();
  await expect(query(page)).toHaveText(text);
});

test('a field takes what is typed, or says why not', async ({ page }) => {
  await visit(page, 'builder/');
  await addCondition(page, 'Another extension…');
  await page.getByLabel('Extension', { exact: true }).fill('');
  await page.keyboard.type('time');
  await expect(query(page)).toHaveText('time:');

  await addCondition(page, 'Another date…');
  await page.getByLabel('How many', { exact: true }).fill('0');
  await expect(query(page)).toHaveText('time: and due <= 0d');
  await page.getByLabel('How many', { exact: true }).fill('1.5');
  await expect(page.getByText('It stays at “0”.')).toBeVisible();
  await expectUsable(page);
});

test('a reload keeps “Any of”, and marks no row as changed', async ({ page }) => {
  await visit(page, 'builder/');
  await button(page, 'Any of').click();
  await addCondition(page, '@home');
  await expect(page.locator('.removed')).toBeAttached();
  await page.reload();
  await expect(strip(page)).toContainText('3 of 20');
  await expect(page.locator('.removed, [data-change]')).toHaveCount(0);
  await addCondition(page, '@errands');
  await expect(query(page)).toHaveText('@home or @errands');
});

test('an empty list gets a hint, and a pasted script opens its view', async ({ page }) => {
  await visit(page, 'builder/');
  await replaceText(query(page), '@Home');
  await expect(strip(page)).toContainText('Do you mean @home?');
  await replaceText(query(page), 'due within 14 days');
  await expect(strip(page)).toContainText('“due” is looked for as a word.');
  await replaceText(query(page), buildFilter({ query: '+trip' }).filter.LUASCRIPT);
  await expect(query(page)).toHaveText('+trip');
});

test('a saved filter is updated in place, and a failed save says so @desktop', async ({ page }) => {
  await visit(page, 'builder/');
  await replaceText(query(page), '@work');
  await page.getByLabel('Name', { exact: true }).fill('Work');
  await button(page, 'Save among my filters').click();
  await openPlayground(page);
  await page.getByRole('link', { name: 'Open in the builder' }).click();
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Work');
  await button(page, 'Days left').click();
  await page.reload();
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Work');
  await page.getByLabel('Name', { exact: true }).fill('Office');
  await button(page, 'Update the saved filter').click();
  const saved = await page.evaluate(() =>
    Object.entries(localStorage).filter(([key]) => key.includes('v1:filter:')),
  );
  expect(saved).toEqual([[expect.stringMatching(/:Office$/), expect.stringContaining('daysLeft')]]);

  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await button(page, 'Save as another').click();
  await expect(page.getByText('Not saved.')).toBeVisible();
});

test('the keyboard’s focus never lies under the strip', async ({ page }) => {
  await visit(page, 'builder/');
  await button(page, 'Add a condition').press('Enter');
  for (let presses = 0; presses < 30; presses++) {
    await page.keyboard.press('Tab');
    expect(await bottomOf(page.locator(':focus'))).toBeLessThanOrEqual(
      (await strip(page).boundingBox()).y,
    );
  }
});
