/** Exercises and recipes. */
import { readExercises } from '../../src/lib/build/exercises.ts';
import { LESSONS, readBuilt } from '../support/built-site.js';
import {
  button,
  copied,
  downloaded,
  editBlock,
  expect,
  filterBy,
  problems,
  replaceText,
  rows,
  test,
  visit,
} from './fixtures.js';

test('an exercise shows the task that goes wrong, gives hints first, and remembers success', async ({
  page,
}) => {
  const { exercise, hints } = readExercises().find(({ id }) => id === 'first-filter-priority');
  await visit(page, 'learn/first-filter/');
  const block = page.locator('[data-block="first-filter-priority"]');
  await editBlock(block, filterBy('true'));
  await button(block, 'Check my answer').click();
  await expect(block.locator('.verdict')).toContainText(
    /Not yet.*Task.+Should be\s*left out\s*But it is\s*shown/,
  );

  for (const [index] of hints.entries()) {
    await expect(block.getByText('A solution')).toBeHidden();
    await block.getByText(`Hint ${index + 1} of`).click();
  }
  await block.getByText('A solution').click();
  await expect(block.locator('.hint-step .code')).toHaveText(exercise.solution);
  await expect(block.getByRole('textbox')).toHaveText(filterBy('true'));

  await replaceText(block.getByRole('textbox'), exercise.solution);
  await button(block, 'Check my answer').click();
  await expect(block.locator('.verdict')).toContainText('Solved.');
  await visit(page, '');
  await page.getByText('All chapters').click();
  await expect(page.getByRole('link', { name: /Your first filter/ })).toContainText(
    /1 of \d exercises solved/,
  );
});

test('an exercise offers no fix before the reader has tried', async ({ page }) => {
  const id = 'troubleshooting-too-many';
  const { code } = readExercises().find((written) => written.id === id).exercise;
  await visit(
    page,
    LESSONS.find((path) => readBuilt(path).includes(`data-block="${id}"`)),
  );
  const block = page.locator(`[data-block="${id}"]`);
  await expect(problems(block)).toBeVisible();
  await expect(problems(block).getByRole('button')).toHaveCount(0);
  await editBlock(block, `-- mine\n${code}`);
  await expect(problems(block).getByRole('button').first()).toBeVisible();
});

test('a recipe’s form rewrites the code that is run, copied and downloaded', async ({ page }) => {
  await visit(page, 'recipes/one-list/');
  const field = page.getByRole('group', { name: 'Your choices' }).getByRole('textbox');
  await field.fill('@waiting');
  await expect(rows(page)).toHaveText([/plumber/]);

  await field.fill('a"\\b');
  await button(page, 'Copy to Simpletask').click();
  await button(page, 'Import a file').click();
  await button(page, 'Cloudless').click();
  const code = await copied(page);
  expect(code).toContain('"a\\"\\\\b"');
  const { name, text } = await downloaded(button(page, 'Download'));
  expect(name).toBe('saved_filters.txt');
  expect(Object.values(JSON.parse(text))).toMatchObject([
    { LUASCRIPT: code.trimEnd(), USE_SCRIPT: true, HIDEHIDDEN: true },
  ]);

  await button(page, 'Close').click();
  await field.fill('two words');
  await expect(field).toHaveAccessibleDescription(/one name, without spaces/);
});

test('ticked recipes download as one file, as the reader left them', async ({ page }) => {
  await visit(page, 'recipes/due-soon/');
  await page.getByRole('spinbutton').fill('23');
  await visit(page, 'recipes/');
  await page.getByRole('checkbox', { name: /next few days/ }).check();
  await page.getByRole('searchbox').fill('overdue');
  await expect(page.getByRole('link', { name: /next few days/ })).toBeHidden();
  await page.getByRole('checkbox', { name: /what is overdue/ }).check();

  const filters = Object.values(
    JSON.parse((await downloaded(button(page, 'Download 2 filters'))).text),
  );
  expect(filters.map(({ SORTS, USE_SCRIPT }) => [SORTS.split('\n').length, USE_SCRIPT])).toEqual([
    [12, true],
    [12, true],
  ]);
  expect(filters[1].LUASCRIPT).toContain('= 23');
});
