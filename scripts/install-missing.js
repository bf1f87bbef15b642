/** Installs the dependencies if they are absent or out of date. Runs on the host's Node, with nothing installed. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @param {[name: string, version: string]} dependency */
function isInstalled([name, version]) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === version;
}

// npm writes this file last, so an install that was cut short lacks it.
const isComplete = existsSync('node_modules/.package-lock.json');
if (!isComplete || !Object.entries(readJson('package.json').devDependencies).every(isInstalled)) {
  // Tools that want a newer Node than the host's get the `node` dependency, so npm's warnings of that do not apply.
  console.log('Installing the dependencies…');
  const { status } = spawnSync('npm ci --include=dev --loglevel=error --no-fund --no-audit', {
    stdio: 'inherit',
    shell: true,
  });
  process.exit(status ?? 1);
}
