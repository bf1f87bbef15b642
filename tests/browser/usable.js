/** What must hold of any page in any state: axe in both themes, and fitting a narrow phone and large text. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from './fixtures.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
/** The theme changes colours and nothing else. */
const RULES = { light: {}, dark: { runOnly: ['color-contrast', 'link-in-text-block'] } };

async function expectNoViolations(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE}; 0`);
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    const violations = await page.evaluate(
      async (rules) => (await window.axe.run({ ...rules, resultTypes: ['violations'] })).violations,
      RULES[colorScheme],
    );
    expect(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(
          ({ html, failureSummary }) =>
            `${colorScheme} ${id}: ${html.slice(0, 150)} ${failureSummary}`,
        ),
      ),
    ).toEqual([]);
  }
}

/** Links within a sentence take their size from the text, as WCAG allows. */
const measure = () => ({
  sideways: document.documentElement.scrollWidth > 320,
  scrollers: [...document.querySelectorAll('main *, dialog, dialog *')]
    .filter(
      (box) =>
        !box.closest('pre, .code, input') &&
        /auto|scroll/.test(getComputedStyle(box).overflowX) &&
        box.scrollWidth > box.clientWidth + 1,
    )
    .map((box) => box.outerHTML.slice(0, 80)),
  small: [
    ...document.querySelectorAll('a, button, input, select, textarea, summary, .pair > label'),
  ]
    .filter(
      (target) =>
        target.checkVisibility({ visibilityProperty: true }) &&
        !target.matches('.sl-skip-link, .pair > input') &&
        !(target.matches('main a') && getComputedStyle(target).display === 'inline'),
    )
    .filter((target) => Math.min(target.offsetWidth, target.offsetHeight) < 44)
    .map((target) => target.outerHTML.slice(0, 120)),
});

/** What sticks out past the right edge at twice the size of text, if the page does. */
function tooWideWithLargeText(width) {
  const { documentElement: root } = document;
  root.style.fontSize = '200%';
  const sticksOut = (box) =>
    box.checkVisibility({ visibilityProperty: true }) &&
    !box.closest('pre, .code, svg *') &&
    Math.round(box.getBoundingClientRect().right) > width;
  const header = [...document.querySelectorAll('header button, starlight-menu-button button')];
  const suspects =
    root.scrollWidth > width ? [root, ...document.querySelectorAll('body *')] : header;
  const wide = suspects.filter((box) => box === root || sticksOut(box));
  // A dialog scrolls by itself, so it never makes the page wider.
  for (const box of document.querySelectorAll('dialog[open], dialog[open] > *'))
    if (box.scrollWidth > box.clientWidth + 1) wide.push(box);
  const found = wide.slice(-3).map((box) => box.outerHTML.slice(0, 120));
  root.style.fontSize = '';
  return found;
}

const translatableCode = () =>
  [...document.querySelectorAll('code, pre, .cm-content, .task .text')]
    .filter((code) => code.translate)
    .map((code) => code.outerHTML.slice(0, 120));

async function expectToFitAPhone(page) {
  if (!test.info().project.use.isMobile) return;
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await page.evaluate(tooWideWithLargeText, 360)).toEqual([]);
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(measure)).toEqual({ sideways: false, scrollers: [], small: [] });
}

export async function expectUsable(page) {
  expect(await page.evaluate(translatableCode)).toEqual([]);
  await expectToFitAPhone(page);
  await expectNoViolations(page);
}
