import { readFileSync } from 'node:fs';
import { readCourse } from '../../src/lib/build/course.ts';
import { LESSONS, readBuilt } from '../support/built-site.js';
import { button, expect, test, visit } from './fixtures.js';
import { expectUsable } from './usable.js';

const RELEASED = JSON.parse(readFileSync('src/content/released.json', 'utf8'));
const lessonWith = (text) => LESSONS.find((path) => readBuilt(path).includes(text));

test('progress is shown, and the home page leads on from where the reader stopped', async ({
  page,
}) => {
  const [first, second] = readCourse()[0].lessons;
  await visit(page, '');
  await page.getByRole('link', { name: 'Learn Lua' }).click();
  await expect(page.locator('.lesson-trail')).toContainText('Lesson 1 of');
  await page.getByRole('link', { name: `Next ${second.title}` }).scrollIntoViewIfNeeded();
  await page.waitForFunction(
    (key) => Object.keys(localStorage).some((name) => name.endsWith(key)),
    `read:${first.page}`,
  );
  await visit(page, '');
  await expect(page.locator('.chapters a').first()).toContainText(/1 of \d lessons read/);
  await page.getByRole('link', { name: /^Learn Lua Continue/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(second.title);
});

test('a trap and its fix are one block with a switch', async ({ page }) => {
  await visit(page, 'learn/sets/#trap-keeping-the-sign');
  const pair = page.getByRole('group', { name: 'A mistake and its fix' }).first();
  await expect(pair.getByRole('list', { name: 'Problems' })).toBeVisible();
  await pair.getByText('Fixed', { exact: true }).click();
  await expect(pair.getByRole('group', { name: /^Live example/ })).toHaveCount(1);
  await expect(pair.getByRole('list', { name: 'Problems' })).toBeHidden();
});

test('a question holds the result back until it is answered', async ({ page }) => {
  await visit(page, lessonWith('Guess the result'));
  const block = page.locator('.block', { has: page.locator('.question') }).first();
  await expect(block.locator('.result')).toBeHidden();
  await block.locator('.question').getByRole('button').first().click();
  await expect(block.locator('.verdict')).toHaveText(/^(Correct|No, the answer is)/);
  await expect(block.locator('.result')).toBeVisible();
  await expectUsable(page);
});

test('on a wide screen the result is beside the code @desktop', async ({ page }) => {
  await visit(page, 'learn/first-filter/');
  const [code, result] = [
    await page.locator('.code').first().boundingBox(),
    await page.locator('.outcome').first().boundingBox(),
  ];
  expect(result.x).toBeGreaterThanOrEqual(code.x + code.width);
});

test('a term leads to the glossary from within its sentence', async ({ page }) => {
  await visit(page, 'learn/first-filter/');
  const term = page.locator('a[href*="glossary/#"]').first();
  await expect(term).toHaveCSS('display', 'inline');
  await term.click();
  await expect(page.locator(':target')).toBeInViewport();
});

// The build holds that every released section is somewhere. This follows one of each chapter there.
test('an old link lands on its section, wherever that has moved', async ({ page }) => {
  const addresses = Object.entries(RELEASED)
    .filter(([path]) => /^learn\/[^/]+\/$/.test(path))
    .map(([path, { sections }]) => [
      path,
      sections.findLast((id) => !readBuilt(path).includes(` id="${id}"`)),
    ])
    .filter(([, id]) => id);
  expect(addresses.length).toBeGreaterThan(5);
  for (const [path, id] of [...addresses, ['learn/sorting-display/', 'finding-and-replacing']]) {
    await page.goto(`${path}#${id}`, { waitUntil: 'commit' });
    await expect(page.locator(`[id="${id}"]`)).toBeInViewport();
  }
});

test('edits and solved exercises of the first release reappear in their lessons', async ({
  page,
}) => {
  const repair = LESSONS.map(
    (path) => /class="pair .*?data-edit="[^"]+".*?data-edit="([^"]+)"/s.exec(readBuilt(path))?.[1],
  ).find((key) => key && RELEASED[key.split('#')[0]]?.blocks.includes(key.split('#')[1]));
  const keys = ['learn/sets/#sets-count', 'learn/sorting-display/#1c4db804', repair];
  await visit(page, 'about/');
  await page.evaluate((all) => {
    localStorage['simpletask-lua-guide:v1:solved:sets-count'] = 'true';
    for (const key of all)
      localStorage[`simpletask-lua-guide:v1:edit:${key}`] =
        '{"code":"print(\\"kept\\")","target":"script"}';
  }, keys);
  for (const key of keys) {
    await visit(page, lessonWith(`data-edit="${key}"`));
    const block = page.locator(`[data-edit="${key}"]`);
    await expect(block.getByRole('textbox')).toHaveText('print("kept")');
    await expect(button(block, 'Reset')).toBeVisible();
    if (key === keys[0]) await expect(block.getByText('Solved')).toBeVisible();
  }
});

test('the cheat sheet ends above the links to other pages @both', async ({ page }) => {
  await visit(page, 'reference/cheat-sheet/');
  const last = await page.locator('.cheat-sheet section').last().boundingBox();
  const links = await page.locator('main footer').boundingBox();
  expect(links.y).toBeGreaterThanOrEqual(last.y + last.height - 1);
});

test('the cheat sheet prints on one page', async ({ page }) => {
  await visit(page, 'reference/cheat-sheet/');
  for (const format of ['A4', 'Letter'])
    expect(
      (await page.pdf({ format })).toString('latin1').match(/\/Type\s*\/Page\b/g),
      format,
    ).toHaveLength(1);
});
