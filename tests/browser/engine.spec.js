import { FILES } from '../support/built-site.js';
import { RECORDED } from '../support/recorded.js';
import { expect, test, visit } from './fixtures.js';

test('the browser’s worker gives the recorded results @desktop', async ({ page }) => {
  await visit(page, 'about/');
  const results = await page.evaluate(
    async ({ file, inputs }) => {
      const worker = new Worker(`/${file}`);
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
      file: FILES.find((file) => /^_astro\/worker-.{8}\.js$/.test(file)),
      inputs: RECORDED.map(({ input }) => input),
    },
  );
  expect(results).toHaveLength(RECORDED.length);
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
    await expect(page.getByRole('list', { name: 'Left out' })).toContainText(
      /h:1, so it is hidden/,
    );
    await page.getByText('Runs on the sample').click();
    await expect(page.getByText('Wed, 11 Mar 2026 10:30, Europe/Amsterdam')).toBeVisible();
  });
});
