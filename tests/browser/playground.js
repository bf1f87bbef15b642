/** The playground as a reader uses it, at either width. */
import { expect, replaceText, visit } from './fixtures.js';

const EDITORS = { Script: 'Filter script code', Config: 'Lua config code', Tasks: 'todo.txt' };

export async function openPlayground(page, fragment = '') {
  await visit(page, `playground/${fragment}`);

  const playground = {
    async tab(name) {
      await page.getByRole('tab', { name }).click();
      // Its sections come a frame apart, and this is the last.
      if (name === 'Filter') await expect(page.locator('.sorts')).toBeVisible();
      return page.getByRole('tabpanel', { name });
    },
    async editor(name) {
      return (await playground.tab(name)).getByRole('textbox', {
        name: EDITORS[name],
        exact: true,
      });
    },
    async type(name, text) {
      await replaceText(await playground.editor(name), text);
    },
    /** Beside the code on a wide screen, and one tap away on a phone. */
    async result() {
      if (await page.getByRole('tab', { name: 'Result' }).isVisible())
        await playground.tab('Result');
      return page.locator('#panel-result');
    },
    async open(name, content) {
      const [chooser] = await Promise.all([
        page.waitForEvent('filechooser'),
        (await playground.tab('Files')).getByRole('button', { name: `Open ${name}` }).click(),
      ]);
      await chooser.setFiles(
        typeof content === 'object' && content.path
          ? content.path
          : { name, mimeType: 'text/plain', buffer: Buffer.from(content) },
      );
      await expect(playground.report).toContainText(name);
    },
    async dismiss() {
      await playground.report.getByRole('button', { name: 'OK' }).click();
    },
    report: page.locator('.reports'),
  };
  await expect(page.locator('.workbench')).toHaveAttribute('aria-busy', 'false');
  return playground;
}
