import puppeteer from 'puppeteer-core';
import { onPath } from '../support/browsers.js';
import { expect, test } from './fixtures.js';

const executablePath = onPath('firefox-esr', 'firefox');

// Playwright drives only its own build of Firefox.
test('an edit runs in Firefox, and asks for no lasting storage @desktop', async ({ site }) => {
  test.skip(!executablePath, 'Firefox is not installed');
  const browser = await puppeteer.launch({ browser: 'firefox', executablePath });
  try {
    const page = await browser.newPage();
    await page.goto(site);
    // Puppeteer's own waits call `Function()`, which the site's policy forbids.
    const textOf = (selector) =>
      page.evaluate((selector) => document.querySelector(selector)?.textContent, selector);
    await expect.poll(() => textOf('astro-island[ssr]')).toBeUndefined();
    await page.evaluate(() => {
      navigator.storage.persist = async () => (window.hasAsked = true);
      document.querySelector('.block [data-icon=edit]').click();
    });
    await expect.poll(() => textOf('.cm-focused')).toBeDefined();
    await page.keyboard.type('print(10 / 2, os.date("%A %z")) ');
    await expect.poll(() => textOf('.output pre')).toBe('5\tWednesday +0100');
    expect(await page.evaluate(() => window.hasAsked)).toBeUndefined();
  } finally {
    await browser.close();
  }
});
