import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { reopen } from '../../src/lib/builder/comment.ts';
import { CONFIG_BLOCK } from '../../src/lib/builder/config-block.ts';
import { buildCommand } from '../../src/lib/cli/build-command.ts';

afterEach(() => vi.restoreAllMocks());

async function build(...args) {
  const printed = { out: '', err: '' };
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => (printed.out += text));
  vi.spyOn(process.stderr, 'write').mockImplementation((text) => (printed.err += text));
  vi.spyOn(console, 'log').mockImplementation((text) => (printed.out += text));
  await buildCommand(args);
  return printed;
}

test('--help prints the help, and -@home is a query', async () => {
  expect((await build('--help')).out).toMatch(/^Usage:/);
  expect(reopen((await build('-@home')).out).view).toEqual({ query: '-@home' });
  expect(reopen((await build('--', '-help')).out).view).toEqual({ query: '-help' });
});

test('options set the rest of the view', async () => {
  const { out } = await build(
    ...'@a --order -created,est: --first 3 --one-per tag --blocked only --total est: --group-by finished'.split(
      ' ',
    ),
  );
  expect(reopen(out).view).toEqual({
    query: '@a',
    order: [
      { by: 'by_creation_date', reversed: true },
      { by: 'number', extension: 'est' },
    ],
    limit: { first: 3, onePer: 'tag' },
    blocked: 'only',
    total: 'est',
    groupBy: 'finished',
  });
});

test('hints go to standard error, with the names of a todo.txt and the options to add', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'hints-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'todo.txt');
  writeFileSync(file, 'Plan @Work\n');
  const { out, err } = await build('work tasks grouped by project', '--todo', file);
  expect(err).toMatch(/^hint: .*\n {2}Try: '@Work' --group-by tag\n/m);
  expect(out).not.toContain('hint:');
});

test('the block for the config is printed where the view needs it', async () => {
  expect((await build('', '--blocked', 'hide')).err).toContain(CONFIG_BLOCK);
  expect((await build('', '--blocked', 'hide', '--config')).out).toBe(CONFIG_BLOCK);
  expect((await build('@a')).err).not.toContain(CONFIG_BLOCK);
});

test.each([
  [['(@home'], /not closed.*Try: '@home'/],
  [['a', '--order', 'colour'], /--order knows/],
  [['a', '--order', '-urgency'], /cannot reverse/],
  [['a', '--order', 'urgency,soonest'], /at most one/],
  [['a', '--first', '0'], /--first must be/],
  [['a', '--blocked', 'yes'], /hide or only/],
  [['a', '--json', '--config'], /not both/],
  [['a', '--todo', 'no-such-file'], /no-such-file/],
])('%j is refused', async (args, message) => {
  await expect(build(...args)).rejects.toThrow(message);
});
