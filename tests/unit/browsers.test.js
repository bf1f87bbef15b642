import { expect, test } from 'vitest';
import { chromiumPath } from '../support/browsers.js';

const machine = (platform, env, present) => ({
  platform,
  arch: 'arm64',
  env,
  exists: (path) => path === present,
});

test.each([
  ['darwin', {}, '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  [
    'darwin',
    { HOME: '/Users/bo' },
    '/Users/bo/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  ],
  ['win32', { 'PROGRAMFILES(X86)': 'C:\\P' }, 'C:\\P\\Microsoft\\Edge\\Application\\msedge.exe'],
  ['win32', { LOCALAPPDATA: 'C:\\L' }, 'C:\\L\\Google\\Chrome\\Application\\chrome.exe'],
  ['linux', { PATH: '/a:/b' }, '/b/chromium'],
])('on %s with %j it finds %s', async (platform, env, path) => {
  expect(await chromiumPath(machine(platform, env, path))).toBe(path);
});

test('with no browser it says what to install', async () => {
  for (const platform of ['darwin', 'win32', 'linux'])
    await expect(chromiumPath(machine(platform, {}))).rejects.toThrow('Install Google Chrome');
  await expect(chromiumPath(machine('linux', { CHROMIUM: '/x' }))).rejects.toThrow(
    '/x, which does not exist',
  );
});
