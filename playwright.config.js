import { defineConfig } from '@playwright/test';
import { chromiumPath } from './tests/support/browsers.js';

const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
const DESKTOP = { viewport: { width: 1280, height: 800 } };

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  forbidOnly: !!process.env.CI,
  reporter: 'dot',
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    launchOptions: { executablePath: await chromiumPath() },
    permissions: ['clipboard-read', 'clipboard-write'],
    // Otherwise every test would download the whole site. The offline tests allow them.
    serviceWorkers: 'block',
    actionTimeout: 15_000,
  },
  projects: [
    // A test runs on the phone, unless its title says that it depends on the width.
    { name: 'phone', use: PHONE, grepInvert: /@desktop|@sweep/ },
    { name: 'desktop', use: DESKTOP, grep: /@desktop|@both/ },
    { name: 'sweep', use: PHONE, grep: /@sweep/ },
  ],
});
