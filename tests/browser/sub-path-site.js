/** A second build of the site, for a sub-path. It is made once for each build of `dist/`. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';

export const BASE = '/some/guide/';
export const BUILT = 'dist-subpath/site';
/** A copy of the `dist/sw.js` of the time, which has a hash of every file. */
const STAMP = 'dist-subpath/stamp';

const isFresh = () => existsSync(STAMP) && readFileSync(STAMP).equals(readFileSync('dist/sw.js'));

/** `runFolder` is emptied before each run. Whichever worker first makes a folder in it does the build. */
export async function buildUnderSubPath(runFolder) {
  if (isFresh()) return BUILT;
  const [lock, ended] = [`${runFolder}/sub-path`, `${runFolder}/sub-path/ended`];
  mkdirSync(runFolder, { recursive: true });
  try {
    mkdirSync(lock);
  } catch {
    while (!existsSync(ended)) await setTimeout(200);
    if (isFresh()) return BUILT;
    throw new Error('The build for a sub-path failed in another worker.');
  }
  try {
    // The build itself fails on a link that leaves the base.
    const env = { ...process.env, SITE_URL: `https://example.org${BASE}` };
    execFileSync(process.execPath, ['scripts/astro.js', 'build', '--outDir', BUILT], { env });
    writeFileSync(STAMP, readFileSync('dist/sw.js'));
    return BUILT;
  } finally {
    writeFileSync(ended, '');
  }
}
