import { button, copied, downloaded, expect, test, visit } from './fixtures.js';
import { expectUsable } from './usable.js';

const steps = (page) => page.getByRole('dialog', { name: 'Put it in Simpletask' });
const scroller = (page) => steps(page).getByRole('group', { name: 'Steps' });

test('Copy opens the steps, which keep their place until Back or Escape', async ({ page }) => {
  await visit(page, 'recipes/agenda/');
  const copy = page.getByRole('button', { name: /^Cop(y to Simpletask|ied)$/ });
  await copy.click();
  await expect(steps(page)).toContainText('The script is copied.');
  expect(await copied(page)).toContain('function onGroup');
  await expect(steps(page).getByRole('img', { name: /^The Other tab/ })).toBeVisible();
  await expect(steps(page).getByRole('img', { name: /^The Sort tab.*Due Date/ })).toBeVisible();
  await expectUsable(page);

  const sortStep = steps(page).getByRole('checkbox', { name: /Sort tab/ });
  await sortStep.check();
  const place = await scroller(page).evaluate(async ({ scrollTop }) => {
    await new Promise(requestAnimationFrame);
    return scrollTop;
  });
  expect(place).toBeGreaterThan(0);
  await page.reload();
  await expect(sortStep).toBeChecked();
  expect(await scroller(page).evaluate(({ scrollTop }) => scrollTop)).toBe(place);

  await page.goBack();
  await expect(steps(page)).toBeHidden();
  await copy.click();
  await expect(sortStep).not.toBeChecked();
  await button(steps(page), 'Widget').click();
  await expect(steps(page)).toContainText('no headings');
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog.phone-steps')).toHaveCount(0);
  await expect(copy).toBeFocused();
  await page.goBack();
  await expect(page).toHaveURL('about:blank');
});

test('a lesson offers the steps, with both pieces of code, also if the clipboard refuses', async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error('refused'));
    document.execCommand = () => false;
  });
  await visit(page, 'learn/config/');
  const block = page.getByRole('group', { name: 'Live example: Filter script' }).first();
  await button(block, 'Copy').click();
  await button(block, 'Put it in Simpletask').click();
  await expect(steps(page).getByRole('textbox', { name: 'The script' })).toHaveValue(/isOverdue/);
  await button(steps(page), 'Copy the config').click();
  await expect(steps(page).getByRole('textbox', { name: 'The config' })).toHaveValue(/midnight/);
});

test('a config can be a file, with the warnings of each edition', async ({ page }) => {
  await visit(page, 'recipes/default-list/');
  await button(page, 'Copy to Simpletask').click();
  await button(steps(page), 'Import a file').click();
  await button(steps(page), 'Cloudless').click();
  expect(await downloaded(button(steps(page), 'Download'))).toEqual({
    name: 'config.lua',
    text: expect.stringContaining('function onAdd'),
  });
  await expectUsable(page);
  await expect(steps(page)).toContainText('An import replaces the whole Lua config.');
  await expect(steps(page)).not.toContainText('Share');
  await button(steps(page), 'Encrypted').click();
  await button(steps(page), 'Show the steps to paste').click();
  await expect(steps(page)).toContainText('Paste the Lua config');
});
