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
    await page.waitForFunction(() => !document.querySelector('astro-island[ssr]'));
    await page.evaluate(() => {
      navigator.storage.persist = async () => (window.hasAsked = true);
    });
    await page.locator('.block [data-icon=edit]').click();
    await page.waitForSelector('.cm-focused');
    await page.keyboard.type('print(10 / 2, os.date("%A %z")) ');
    await expect
      .poll(() => page.evaluate(() => document.querySelector('.output pre')?.textContent))
      .toBe('5\tWednesday +0100');
    expect(await page.evaluate(() => window.hasAsked)).toBeUndefined();
  } finally {
    await browser.close();
  }
});
