/** Installs the last commit outside the checkout, from `npm pack` and from a git URL, and uses each on the host's Node. */
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const NAME = 'simpletask-lua-guide';
const scratch = mkdtempSync(join(tmpdir(), `${NAME}-`));

// Without what npm has added for this script: its settings, and the newer Node on the path.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:command|config_local_prefix|lifecycle|package)|^INIT_CWD$/.test(name),
  ),
);
env.PATH = env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

async function checkServing(folder: string): Promise<void> {
  const server = spawn('npx', ['--no', '--', NAME, '--port', '0'], {
    cwd: folder,
    env,
    detached: true,
  });
  try {
    const address = /http:\S+/.exec(String(await once(server.stdout, 'data')))?.[0];
    assert.match(await (await fetch(`${address}learn/tables/`)).text(), /<h1[^>]*>\w/);
    assert.equal((await fetch(`${address}package.json`)).status, 404);
  } finally {
    if (server.pid) process.kill(-server.pid);
  }
}

async function check(label: string, source: string): Promise<void> {
  const folder = join(scratch, label);
  mkdirSync(folder);
  const files = {
    'package.json': '{}',
    'todo.txt': 'Ring Bo @phone\nDig',
    'script.lua': 'function onFilter(t, f) return f.lists.phone end',
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  run(folder, 'npm', 'install', source);

  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.')),
    [NAME],
  );
  assert.equal(
    run(folder, 'npx', '--no', '--', NAME, 'preview', 'todo.txt', '--script', 'script.lua'),
    'phone (1)\n  [ ] Ring Bo @phone\n',
  );
  writeFileSync(
    join(folder, 'filters.txt'),
    run(folder, 'npx', '--no', '--', NAME, 'build', '@phone', '--name', 'Calls', '--json'),
  );
  assert.match(
    run(folder, 'npx', '--no', '--', NAME, 'check', 'todo.txt', '--filters', 'filters.txt'),
    /^ok +Calls: 1 task\n$/,
  );
  assert.match(run(folder, 'npx', '--no', '--', NAME, '--version'), /^\d+\.\d+\.\d+\n$/);
  for (const command of [[], ['preview'], ['build'], ['check']])
    assert.match(run(folder, 'npx', '--no', '--', NAME, ...command, '--help'), /^Usage/);
  assert.equal(
    run(
      folder,
      'node',
      '-e',
      `import('${NAME}').then(({ preview }) => process.stdout.write(preview({ todo: '', script: 'print(10 / 2)' }).printed))`,
    ),
    '5\n',
  );
  await checkServing(folder);
  console.log(`${label}: works on Node ${run(folder, 'node', '--version').trim()}`);
}

try {
  const clone = join(scratch, 'clone');
  run('.', 'git', 'clone', '--quiet', '.', clone);
  await check('pack', join(clone, run(clone, 'npm', 'pack', '--silent').trim()));
  await check('git', `git+${pathToFileURL(clone).href}`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
