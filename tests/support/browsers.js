/** Finds a browser for the tests. */
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { posix, win32 } from 'node:path';

const HERE = {
  platform: process.platform,
  arch: process.arch,
  env: process.env,
  exists: existsSync,
};
const CHROMIUMS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

function onPathOf({ platform, env }, names) {
  const { delimiter, join } = platform === 'win32' ? win32 : posix;
  return names.flatMap((name) =>
    (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)),
  );
}

export const onPath = (...names) => onPathOf(HERE, names).find((path) => existsSync(path));

function usualPlaces({ platform, env }) {
  if (platform === 'darwin')
    return ['Google Chrome', 'Microsoft Edge', 'Chromium'].flatMap((name) =>
      ['', env.HOME].map((root) => `${root}/Applications/${name}.app/Contents/MacOS/${name}`),
    );
  const roots =
    platform === 'win32' ? [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA] : [];
  return ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'].flatMap(
    (file) => roots.filter(Boolean).map((root) => win32.join(root, file)),
  );
}

const INSTALL =
  'Install Google Chrome, Microsoft Edge or Chromium, or set CHROMIUM to the path of one.';

/** Throws an error that says what to install. Only the packaged browser's path is used: its default arguments turn web security off. */
export async function chromiumPath(machine = HERE) {
  const { platform, arch, env, exists } = machine;
  if (env.CHROMIUM && !exists(env.CHROMIUM))
    throw new Error(`CHROMIUM is set to ${env.CHROMIUM}, which does not exist.`);
  const installed =
    env.CHROMIUM ||
    [...onPathOf(machine, CHROMIUMS), ...usualPlaces(machine)].find((path) => exists(path));
  if (installed) return installed;
  if (platform !== 'linux' || arch !== 'x64')
    throw new Error(`The browser tests found no browser. ${INSTALL}`);

  const packaged = await (await import('@sparticuz/chromium')).default.executablePath();
  const { status, stderr, error } = spawnSync(packaged, ['--version'], { encoding: 'utf8' });
  if (status === 0) return packaged;
  throw new Error(
    `The packaged Chromium does not run here: ${error?.message ?? stderr.trim()}\nIt needs libnss3 and libexpat1. Otherwise: ${INSTALL}`,
  );
}
