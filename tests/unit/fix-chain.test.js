import { describe, expect, test } from 'vitest';
import { SAMPLE_NOW, SAMPLE_TODO } from '../../src/content/sample.ts';
import { changedLines, changedSettings } from '../../src/lib/client/fix/changes.ts';
import { fixChain, scriptOf } from '../../src/lib/client/fix/fix-chain.ts';
import { scriptWishes } from '../../src/lib/client/fix/script-wishes.ts';
import { countShown } from '../../src/lib/engine/check-up.ts';
import { preview } from '../../src/lib/preview.ts';

const workOf = (LUASCRIPT) => ({
  filter: { HIDEHIDDEN: true, USE_SCRIPT: true, LUASCRIPT },
  config: '',
});
async function check(work) {
  const result = preview({ ...work, todo: SAMPLE_TODO, now: SAMPLE_NOW, timeZone: 'UTC' });
  return { shown: countShown(result), problems: result.problems };
}
async function chainOf(script, isSample = true) {
  const work = workOf(script);
  return fixChain(work, (await check(work)).problems, isSample, check);
}

describe('Fix all', () => {
  test('goes on until no mistake is left', async () => {
    const chain = await chainOf('function onFilter(t, f, e) return f.lists["@phone"] && true end');
    expect(chain.length).toBeGreaterThan(1);
    expect(chain.at(-1)).toMatchObject({ shown: 3 });
    expect(scriptOf(chain.at(-1).after)).not.toMatch(/@|&&/);
  });

  test('gives onSort its sort, in the app’s words', async () => {
    const [{ before, after }] = await chainOf('function onSort(t) return t end');
    expect(changedSettings(before, after)).toEqual([expect.stringMatching(/^Sort: Lua Script/)]);
  });

  test('changes the capitals of a name only on the reader’s own tasks', async () => {
    const script = 'function onFilter(t, f, e) return f.lists.Work end';
    expect(await chainOf(script)).toEqual([]);
    expect(scriptOf((await chainOf(script, false))[0].after)).toContain('work');
  });

  test('stops when two fixes undo each other', async () => {
    const problemIn = (work) => ({
      severity: 'error',
      places: [],
      fix: {
        label: '',
        edits: [{ source: 'script', from: 0, to: 1, insert: scriptOf(work) === 'a' ? 'b' : 'a' }],
      },
    });
    const flip = async (work) => ({ shown: 0, problems: [problemIn(work)] });
    expect(await fixChain(workOf('a'), [problemIn(workOf('a'))], true, flip)).toHaveLength(1);
  });
});

test('a changed line is shown before and after, and an added one with the line above', () => {
  expect(changedLines('a\nb\nc\nd\n', 'a\nB\nc\nd\nend\n')).toEqual([
    { kind: 'removed', line: 2, text: 'b' },
    { kind: 'added', line: 2, text: 'B' },
    { kind: 'same', line: 4, text: 'd' },
    { kind: 'added', line: 5, text: 'end' },
  ]);
});

test('a script’s purpose is read from the prose, the comments and the code', () => {
  expect(
    scriptWishes(
      '-- late ones\nreturn overdue',
      'Sure! Here is a script that shows overdue tasks:\n',
    ),
  ).toEqual(['shows overdue tasks', 'late ones', 'overdue']);
});

test('words about where to paste the code are not taken for its purpose', () => {
  const prose = 'Put this in the config:\nThis script shows what is overdue.';
  expect(scriptWishes('', prose)).toEqual(['shows what is overdue']);
});
