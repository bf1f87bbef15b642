/** What Chrome 106 and Firefox 106 lack is taken away here. The build checks the syntax. */
import { V1_LINK } from '../support/version-1.js';
import { button, expect, rows, test, visit } from './fixtures.js';
import { openPlayground } from './playground.js';

test('links open and are made without the compression streams', async ({ page }) => {
  await page.addInitScript(
    () => delete window.DecompressionStream && delete window.CompressionStream,
  );
  const playground = await openPlayground(page, V1_LINK.fragment);
  await expect(rows(await playground.result())).toHaveCount(2);
  const link = (await playground.tab('Files')).getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(/#v1=/);

  const modern = await page.context().newPage();
  await modern.goto(await link.inputValue());
  await expect(modern.getByRole('textbox', { name: 'Filter script code' })).toHaveText(
    V1_LINK.content.script,
  );
  await page.goto(`playground/${V1_LINK.fragment.slice(0, -20)}`);
  await expect(playground.report).toContainText('cut off');
});

test('the menu opens and closes without popovers', async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.showPopover);
  await page.route('**/about/', async (route) => {
    const response = await route.fetch();
    await route.fulfill({
      response,
      body: (await response.text())
        .replace(/ popover(?:target)?(?:="[^"]*")?(?=[ >])/g, '')
        .replaceAll('sl-sidebar-pane ', 'div ')
        .replace('</sl-sidebar-pane', '</div'),
    });
  });
  await visit(page, 'about/');
  const link = page
    .getByRole('navigation', { name: 'Main' })
    .getByRole('link', { name: 'Playground' });
  await expect(link).toBeHidden();
  await button(page, 'Menu').click();
  await expect(link).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(link).toBeHidden();
});

test('a browser below the floor is told what it lacks, and no other is', async ({ page }) => {
  await visit(page, 'about/');
  await expect(page.getByText('too old')).toBeHidden();
  await page.addInitScript(() => delete window.CSSLayerBlockRule);
  await page.reload();
  await expect(page.getByRole('alert')).toContainText(
    /Chrome 106 or Firefox 106.*missing here: CSS layers\./s,
  );
});
