/** A page that Chrome translates must come to say just what it says without translation. */
import { readExercises } from '../../src/lib/build/exercises.ts';
import { query } from './builder-page.js';
import {
  button,
  copied,
  editBlock,
  expect,
  filterBy,
  replaceText,
  rows,
  test,
  visit,
} from './fixtures.js';

/** Playwright's locators ignore it, so one set of steps works on both pages. */
const MARK = '\u200b';

/** As Chrome does: neighbouring text nodes give way to one `<font>`, and so does text that comes later. */
function imitateChrome(mark) {
  const font = (...children) => {
    const element = document.createElement('font');
    element.append(...children);
    return element;
  };
  function translate() {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode()) texts.push(walker.currentNode);
    for (const first of texts) {
      const parent = first.parentElement;
      if (!parent?.translate || parent.closest('font, script, style, textarea, option')) continue;
      const run = [first];
      while (run.at(-1).nextSibling instanceof Text) run.push(run.at(-1).nextSibling);
      if (run.every(({ data }) => !data.trim())) continue;
      first.before(font(...run.map(({ data }) => font(data + mark))));
      for (const text of run) text.remove();
    }
  }
  document.documentElement.classList.add('translated-ltr');
  translate();
  new MutationObserver(() => requestAnimationFrame(translate)).observe(document.body, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}

const texts = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('main, dialog[open]')].map(({ textContent }) => textContent),
  );

/** Runs `steps` on the page as it is, and again translated, and compares them at each `look`. */
async function expectTheSameTranslated(page, path, steps) {
  const seen = [];
  await visit(page, path);
  await steps(async () => {
    // Two equal readings, since a result comes in several renders.
    let last;
    await expect
      .poll(async () => last === (last = (await texts(page)).join('\n')), { intervals: [400] })
      .toBe(true);
    seen.push(last);
  });

  await visit(page, 'about/');
  await page.evaluate(() => [localStorage, sessionStorage].forEach((store) => store.clear()));
  await visit(page, path);
  await page.evaluate(imitateChrome, MARK);
  await steps(async () => {
    await expect
      .poll(async () => (await texts(page)).join('\n').replaceAll(MARK, ''))
      .toBe(seen.shift());
    expect((await texts(page)).join()).toContain(MARK);
    const data = page.locator('code, pre, .cm-content, .task .text');
    expect((await data.allTextContents()).filter((text) => text.includes(MARK))).toEqual([]);
  });
}

test('a block updates, and Copy gives the code', async ({ page }) => {
  await expectTheSameTranslated(page, '', async (look) => {
    const block = page.locator('.runnable').first();
    await button(block, 'Copy').click();
    expect(await copied(page)).toMatch(/^function onFilter\(t, f, e\)\n[\x20-\x7e\n]+$/);
    await editBlock(block, filterBy('f.lists["@phone"]'));
    await expect(rows(block)).toHaveCount(0);
    await look();
    await replaceText(block.getByRole('textbox'), filterBy('f.lists.waiting'));
    await expect(rows(block)).toHaveText([/plumber/]);
    await expect(button(block, 'Copy')).toBeVisible();
    await look();
  });
});

test('an exercise updates', async ({ page }) => {
  const { solution } = readExercises().find(({ id }) => id === 'first-filter-priority').exercise;
  await expectTheSameTranslated(page, 'learn/first-filter/', async (look) => {
    const exercise = page.locator('[data-block="first-filter-priority"]');
    for (const [code, verdict] of [
      [filterBy('true'), 'Not yet'],
      [solution, 'Solved'],
    ]) {
      await editBlock(exercise, code);
      await button(exercise, 'Check my answer').click();
      await expect(exercise.locator('.verdict')).toContainText(verdict);
      await look();
    }
  });
});

test('the builder updates', async ({ page }) => {
  await expectTheSameTranslated(page, 'builder/', async (look) => {
    for (const [typed, shown] of [
      ['@phone', 3],
      ['phone tasks without priority', 0],
      ['@waiting', 1],
    ]) {
      await query(page).fill(typed);
      await expect(rows(page)).toHaveCount(shown);
      if (shown === 0) await expect(page.getByText('@phone').first()).toBeVisible();
      await look();
    }
    await page.getByRole('button', { name: /^Copy/ }).first().click();
    await expect(page.getByRole('dialog')).toBeVisible();
    expect(await copied(page)).toContain('f.lists.waiting');
    expect(await copied(page)).not.toContain(MARK);
  });
});

test('Fix a script updates, and Copy gives the fixed code', async ({ page }) => {
  await expectTheSameTranslated(page, 'fix/', async (look) => {
    await page.getByRole('textbox', { name: /^Paste a script/ }).click();
    await page.keyboard.insertText(filterBy('f.lists["@phone"] && true'));
    await expect(page.locator('.next-step')).toContainText('3 tasks');
    await look();
    await button(page, 'Fix all').click();
    await expect(rows(page)).toHaveCount(3);
    await look();
    await button(page, 'Copy the script').click();
    await expect(page.getByRole('dialog')).toBeVisible();
    expect((await copied(page)).trim()).toMatch(/^function onFilter[\x20-\x7e]+ and true end$/);
  });
});
