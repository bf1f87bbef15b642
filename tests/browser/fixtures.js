import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { serveSite } from '../../src/lib/cli/serve.ts';

export { expect };

export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const { server, port } = await serveSite('dist', 0);
      await use(`http://127.0.0.1:${port}/`);
      server.close();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ site }, use) => use(site),

  /** Holds in every test: no request leaves the origin or uploads anything, and nothing throws or breaks the policy. */
  watchfulness: [
    async ({ context, baseURL }, use) => {
      const faults = [];
      context.on('request', (request) => {
        const url = new URL(request.url());
        const isLocal = url.protocol === 'data:' || url.origin === new URL(baseURL).origin;
        // The service worker takes what is shared, and its test has no server running.
        const isUpload =
          request.method() !== 'GET' && !url.pathname.endsWith('/playground/shared/');
        if (!isLocal || isUpload) faults.push(`${request.method()} ${url}`);
      });
      context.on('weberror', (error) => faults.push(`${error.error()} ${error.error().stack}`));
      context.on(
        'console',
        (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()),
      );
      await use();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Goes to a page and waits until its islands are live. */
export async function visit(page, path) {
  await page.goto(path || './');
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
}

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const rows = (within) =>
  within.getByRole('list', { name: 'The list' }).locator('.task .text');
export const problems = (within) => within.getByRole('list', { name: 'Problems' });
export const copied = (page) => page.evaluate(() => navigator.clipboard.readText());

export async function replaceText(editor, text) {
  await editor.press('ControlOrMeta+a');
  await editor.page().keyboard.insertText(text);
}

export async function editBlock(block, code) {
  await button(block, 'Edit').click();
  await replaceText(block.getByRole('textbox'), code);
}

export async function downloaded(trigger) {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return {
    name: download.suggestedFilename(),
    text: await readFile(await download.path(), 'utf8'),
  };
}

export const filterBy = (condition) => `function onFilter(t, f, e) return ${condition} end`;
