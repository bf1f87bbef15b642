/** What must hold of any page in any state: axe in both themes, and fitting a narrow phone. */
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './fixtures.js';

async function expectNoViolations(page) {
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    // No page has a frame, so axe needs no second page to gather its results in.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    // The theme changes colours and nothing else.
    const { violations } = await (
      colorScheme === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe
    ).analyze();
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
  scrollers: [...document.querySelectorAll('main *')]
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

async function expectToFitAPhone(page) {
  if (!test.info().project.use.isMobile) return;
  await page.setViewportSize({ width: 320, height: 640 });
  expect(await page.evaluate(measure)).toEqual({ sideways: false, scrollers: [], small: [] });
}

export async function expectUsable(page) {
  await expectToFitAPhone(page);
  await expectNoViolations(page);
}
