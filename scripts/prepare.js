/**
 * Builds the package for `npm pack` and for an install from a git URL. npm also runs this after a
 * plain install in the checkout, where a build would only be done twice.
 */
import { spawnSync } from 'node:child_process';

const isOwnInstall =
  ['install', 'ci'].includes(process.env.npm_command ?? '') &&
  process.env.INIT_CWD === process.cwd();
if (!isOwnInstall) {
  // To standard error, because `npm pack` prints the tarball's name on standard output.
  const { status } = spawnSync('npm run prestart && npm run build', {
    stdio: ['ignore', 2, 2],
    shell: true,
  });
  process.exit(status ?? 1);
}
