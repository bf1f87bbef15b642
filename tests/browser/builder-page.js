/** The builder as a reader uses it. */
import { expect, visit } from './fixtures.js';

export const query = (page) => page.getByRole('textbox', { name: 'Query' });
export const sheet = (page) => page.locator('.sheet');
export const tokens = (page) => page.getByRole('group', { name: 'Conditions', exact: true });
export const summary = (page, part) =>
  page.locator('.summaries').getByRole('button', { name: new RegExp(`^${part}`) });

export async function openBuilder(page, path = 'builder/') {
  await visit(page, path);
  await expect(query(page)).toBeVisible();
}

/** On the screen, and with nothing over it. */
export async function expectInSight(locator) {
  await expect(locator).toBeInViewport({ ratio: 0.99 });
  const isOnTop = (element) => {
    const { x, width, bottom } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, bottom - 2));
  };
  await expect.poll(() => locator.evaluate(isOnTop)).toBe(true);
}
