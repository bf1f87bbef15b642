/** The built command line. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { serveSite } from '../../src/lib/cli/serve.ts';
import { CLEAN, SAVED_AS } from '../support/saved-files.js';

const CLI = resolve('bundle/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'cli-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(args, files = {}, input) {
  for (const [name, content] of Object.entries({ 'todo.txt': CLEAN, ...files }))
    writeFileSync(join(folder, name), content);
  return spawnSync(process.execPath, [CLI, ...args.split(' ')], {
    cwd: folder,
    encoding: 'utf8',
    input,
  });
}

const LIST =
  'home (1)\n  [ ] (A) Café with Zoë – 5 € @home  (Due: tomorrow)\nNone (1)\n  [x] Pay the rent +money\n';

describe('preview', () => {
  test.each(SAVED_AS)('reads a file saved as $name', ({ bytes, differs = /^$/ }) => {
    expect(run('preview todo.txt --now 2026-03-11T10:30', { 'todo.txt': bytes })).toMatchObject({
      status: 0,
      stdout: LIST,
      stderr: expect.stringMatching(differs),
    });
  });

  test('uses a saved filter, a config, a time and a zone', () => {
    const filters = JSON.stringify({
      Other: {},
      Today: {
        USE_SCRIPT: true,
        LUASCRIPT: 'function onFilter(t, f, e) return e.due == today() end',
      },
    });
    const { stdout } = run(
      'preview todo.txt --filters f --filter Today --config c --now 2026-03-11T20:00Z --time-zone Asia/Tokyo --json',
      { f: filters, c: 'function today() return os.date("%Y-%m-%d") end' },
    );
    expect(JSON.parse(stdout).rows).toMatchObject([{ heading: 'home' }, { line: 1 }]);
  });

  test.each([
    ['function onFilter(t, f) return f.due > 0 end', 1, /^error: Script, line 1/],
    ['print(("a"):rep(60):find((".-"):rep(20) .. "b"))', 1, /time limit/],
    ['function onFilter(t, f) return f.prio end', 0, /^warning: /],
  ])('%s exits with %i', (script, status, message) => {
    expect(run('preview todo.txt --script s', { s: script })).toMatchObject({
      status,
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    ['preview', /exactly one todo/],
    ['preview absent.txt', /absent\.txt does not exist/],
    ['preview .', /is a folder/],
    ['preview todo.txt --colour', /no option “--colour”. See: \S+ help preview$/m],
    ['preview todo.txt --script', /: --script needs a value/],
    ['preview todo.txt --add -x', /write --add=VALUE/],
    ['preview todo.txt --json=yes', /--json takes no value/],
    ['serve now', /“now” is not expected/],
    ['help constructor', /no command/],
    ['preview todo.txt --filter A', /needs --filters/],
    ['preview todo.txt --filters f --filter B', /no filter “B”. It has: “A”/],
    [
      'preview todo.txt --filters todo.txt',
      /todo\.txt (would be refused by the app|is not an object)/,
    ],
    ['preview todo.txt --time-zone Nowhere', /not a time zone/],
    ['serve --port many', /--port needs a number/],
    ['build', /exactly one query/],
    ['build (@home', /at character \d/],
    ['check todo.txt', /--filters/],
    ['preview todo.txt --off colour', /colour/],
    ['prevue', /no command/],
  ])('%s exits with 2', (args, message) => {
    expect(run(args, { f: '{ "A": {} }' })).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });

  test.each(['', ' --json'])('passes no control character to the terminal%s', (flag) => {
    const files = {
      'todo.txt': 'Ring the bell \x07\x1b[2J\x9b\x7f\u202e @a\x1b due:\x1bsoon',
      s: 'function onFilter(t) print(t, "\\r") toast(t) log(t) error(t) end',
    };
    const { stdout, stderr } = run(`preview todo.txt --script s${flag}`, files);
    expect(stdout).toContain('\\u001b[2J');
    expect(stdout + stderr).not.toMatch(/[\0-\x08\x0b-\x1f\x7f-\x9f\u202e]/);
  });
});

test('--add is datestamped, unless that is --off', () => {
  const added = (flags) =>
    JSON.parse(run(`preview todo.txt --add Dig --now 2026-03-11T10:30 --json${flags}`).stdout)
      .added;
  expect([added(''), added(' --off datestamp')]).toEqual([['2026-03-11 Dig'], ['Dig']]);
});

test('what build prints, preview runs', () => {
  const script = run('build @home').stdout;
  expect(JSON.parse(run('preview todo.txt --script s --json', { s: script }).stdout)).toMatchObject(
    { rows: [{ line: 1 }], problems: [] },
  );
});

test('check lists every filter, worst first, and goes on past a runaway', () => {
  const scripted = (LUASCRIPT) => ({ USE_SCRIPT: true, LUASCRIPT });
  const f = JSON.stringify({
    Fine: {},
    Odd: scripted('function onFilter(t, f) return f.prio end'),
    Endless: scripted('while true do end'),
  });
  expect(run('check todo.txt --filters f', { f })).toMatchObject({
    status: 1,
    stdout:
      'error   Endless: did not finish, 1 error\nwarning Odd: 0 tasks, 1 warning\nok      Fine: 2 tasks\n',
    stderr: expect.stringMatching(/time limit/),
  });
  expect(run('check todo.txt --filters f --json', { f: '{"Fine":{}}' })).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('"shown": 2'),
  });
});

test('check tells the config’s and the file’s problems once, and says when there is no filter', () => {
  const files = { f: '{"Fine":{}}', none: '{}', c: 'x = = 1', odd: '(b) Buy milk' };
  expect(run('check odd --filters f', files).stdout).toBe('ok      Fine: 1 task\n');
  expect(run('check odd --filters f --config c', files)).toMatchObject({
    status: 1,
    stdout: 'error   Fine: 1 task (see the config)\n',
  });
  expect(run('check odd --filters none --config c --json', files)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/has no filters[^]*config, line 1/i),
  });
});

test('- is standard input, for one file', () => {
  const script = run('build @home').stdout;
  expect(run('preview todo.txt --now 2026-03-11 --script -', {}, script)).toMatchObject({
    status: 0,
    stdout: `${LIST.split('\n')[1]}\n`,
  });
  expect(run('check - --filters f', { f: '{"All":{}}' }, 'a\nb\nc').stdout).toMatch(/3 tasks/);
  expect(run('preview todo.txt --script -', {}, '').stderr).toContain('standard input is empty');
  expect(run('build @hom --todo -', {}, 'Dig @home').stderr).toContain("Try: '@home'");
  expect(run('preview - --script -', {}, 'a')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only one file'),
  });
  expect(run('preview todo.txt --filters -', {}, '```json\n{"All":{}}\n```').stderr).toMatch(
    /standard input is inside a code fence/,
  );
});

test('a closed standard error changes neither the output nor the exit code', async () => {
  writeFileSync(join(folder, 'long.txt'), 'Buy milk and some bread\n'.repeat(20_000));
  writeFileSync(join(folder, 'talks.lua'), 'function onFilter() print("asked") return true end');
  const child = spawn(process.execPath, [CLI, 'preview', 'long.txt', '--script', 'talks.lua'], {
    cwd: folder,
  });
  child.stderr.destroy();
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  expect([status, output.match(/Buy milk/g).length]).toEqual([0, 20_000]);
});

test('the server outlives a rebuild, and serves the new files', async () => {
  const site = join(folder, 'site');
  const build = (name) => {
    mkdirSync(site);
    for (const file of ['404.html', name]) writeFileSync(join(site, file), file);
  };
  build('old.js');
  const { server, port } = await serveSite(site, 0);
  const statusOf = async (path) => (await fetch(`http://127.0.0.1:${port}/${path}`)).status;
  rmSync(site, { recursive: true });
  expect(await statusOf('old.js')).toBe(503);
  build('new.js');
  expect([await statusOf('old.js'), await statusOf('new.js')]).toEqual([404, 200]);
  server.close();
});

test('--version is the package’s', () => {
  expect(run('--version').stdout).toBe(
    `${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`,
  );
});

test.each([
  '--help',
  'serve --help',
  'preview --help',
  'build --help',
  'check --help',
  'help',
  'help build',
  'help help',
  '-help',
  'build -help',
  'preview todo.txt -help',
])('%s', (args) => {
  expect(run(args)).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Usage: /) });
});

describe('serve', () => {
  let server;
  let port;
  beforeAll(async () => {
    server = spawn(process.execPath, [CLI, '--port', '0']);
    port = /127\.0\.0\.1:(\d+)/.exec(await once(server.stdout, 'data'))[1];
  });
  afterAll(() => server.kill());

  // Not fetch, which would tidy the path before sending it.
  const statusOf = async (path, headers) =>
    (await once(get({ host: '127.0.0.1', port, path, headers }), 'response'))[0].resume()
      .statusCode;

  test.each([
    '/../package.json',
    '/%2e%2e/package.json',
    '/..%2fbundle/cli.js',
    '/_astro/../../package.json',
    '/..\\package.json',
    '/%00',
    '/%',
    '/nowhere/',
  ])('%s is not found', async (path) => {
    expect(await statusOf(path)).toBe(404);
  });

  test('serves pages, whatever range is asked for', async () => {
    expect(await statusOf('/learn/tables/', { range: 'bytes=9-1' })).toBe(200);
  });

  test('says so when the port is taken', () => {
    expect(run(`serve --port ${port}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('is in use'),
    });
  });
});
