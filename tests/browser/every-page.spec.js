import { FILES, PAGES, readBuilt } from '../support/built-site.js';
import { RECORDED } from '../support/recorded.js';
import { button, expect, test, visit } from './fixtures.js';

const result = (block) =>
  block
    .locator('.outcome')
    .evaluate((outcome) =>
      [...outcome.querySelectorAll('.problems, .result')].map((part) => part.textContent),
    );

for (const path of PAGES) {
  test(`/${path}: every block gives the built result when it runs @desktop`, async ({ page }) => {
    await visit(page, path);
    await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
    const built = await page.evaluate(
      (html) =>
        [...new DOMParser().parseFromString(html, 'text/html').querySelectorAll('.outcome')].map(
          (outcome) =>
            [...outcome.querySelectorAll('.problems, .result')].map((part) => part.textContent),
        ),
      readBuilt(path),
    );
    const blocks = await page.getByRole('group', { name: /^Live example/ }).all();
    expect(blocks).toHaveLength(built.length);

    for (const [index, block] of blocks.entries()) {
      await button(block, 'Run').click();
      await expect(block).toHaveAttribute('data-runs', '1');
      expect(await result(block)).toEqual(built[index]);
    }
  });
}

test('the browser’s worker gives the recorded results @desktop', async ({ page }) => {
  await visit(page, 'about/');
  const results = await page.evaluate(
    async ({ file, inputs }) => {
      const worker = new Worker(`/${file}`, { type: 'module' });
      const reply = () =>
        new Promise(
          (resolve) =>
            (worker.onmessage = ({ data }) => 'progress' in data || resolve(data.answer)),
        );
      const ask = (question) => (worker.postMessage({ question, sameTodo: false }), reply());
      await reply();
      const all = [];
      for (const input of inputs) {
        const { outcome } = await ask({ kind: 'outcome', input });
        all.push({
          ...outcome,
          toasts: outcome.toasts.first,
          logs: outcome.logs.first,
          rows: await ask({ kind: 'rows', input, page: 0 }),
        });
      }
      return all;
    },
    {
      file: FILES.find((file) => /^_astro\/worker-/.test(file)),
      inputs: RECORDED.map(({ input }) => input),
    },
  );
  expect(results).toHaveLength(682);
  RECORDED.forEach(({ name, check }, index) =>
    expect(() => check(results[index]), name).not.toThrow(),
  );
});

test.describe('with JavaScript off', () => {
  test.use({ javaScriptEnabled: false });

  test('a block shows its result, what was left out and what it runs on', async ({ page }) => {
    await page.goto('./');
    await expect(page.getByRole('list', { name: 'The list' })).toContainText('Call the dentist');
    await page.getByText('Left out: 17 tasks').click();
    await expect(page.getByRole('list', { name: 'Left out' })).toContainText('hidden by h:1');
    await page.getByText('Runs on the sample').click();
    await expect(page.getByText('Wed, 11 Mar 2026 10:30, Europe/Amsterdam')).toBeVisible();
  });
});
