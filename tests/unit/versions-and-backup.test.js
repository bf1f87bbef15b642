import { expect, test } from 'vitest';
import { SAMPLE_TODO } from '../../src/content/sample.ts';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { fillRecipe } from '../../src/lib/guide/recipe.ts';
import { readBackup } from '../../src/lib/client/storage/backup.ts';
import { bounded, VERSION_LIMITS } from '../../src/lib/client/storage/versions.ts';
import { recognise } from '../../src/lib/client/workspace/file-kind.ts';

test.each([
  ['config.lua', SAMPLE_TODO, 'todo'],
  ['todo.txt', 'return the ladder\nend of month report\nBuy milk\nCall Bo\nDig', 'todo'],
  ['todo.txt', '{urgent} call Bo\n[x] Dig', 'todo'],
  ['todo.txt', 'x 2026-01-01 Dug\r\nx 2026-01-02 Sown', 'done'],
  ['todo.txt', ' \r\n\n', 'empty'],
  ['todo.txt', '-- nothing yet', 'config'],
  ['config.lua', 'function onFilter(t, f)\n  return f.due\nend', 'config'],
  ['todo.txt', '{\n  "Calls": {}\n}', 'filters'],
  ['todo.txt', "{Calls: {'SORTS': 'by_prio'}}", 'filters'],
  ['todo.txt', '{"format":"simpletask-lua-guide backup"', 'backup'],
  [
    'a.json',
    '{"entries":[["config","function f() end"]],"format":"simpletask-lua-guide backup"}',
    'backup',
  ],
  ['a.txt', '```json\n{"format":"simpletask-lua-guide backup"}\n```', 'backup'],
  ['a.txt', '// mine\n/* two\nlines */ {"Calls": {}}', 'filters'],
  ['a.txt', 'Here it is:\n```json\n{\n"Calls": {}}\n```', 'filters'],
  ['a.txt', '# Home\nDig\nLearn what "format": "simpletask-lua-guide backup" means', 'todo'],
])('%s holding %j is %s', (name, text, kind) => expect(recognise(name, text)).toBe(kind));

test.each(readRecipes())('the code of $id is recognised for what it is', (recipe) => {
  expect(recognise('Shared text', fillRecipe(recipe))).toBe(recipe.target);
});

test('earlier versions are bounded, newest first, and the newest is always kept', () => {
  const version = (at, value = `text ${at}`) => ({ at, before: 'an edit', value });
  const ages = (versions) => bounded(versions).map(({ at }) => at);
  const many = Array.from({ length: 30 }, (_, at) => version(at));
  expect(ages(many)).toEqual(
    many
      .slice(-VERSION_LIMITS.count)
      .map(({ at }) => at)
      .reverse(),
  );
  expect(ages([version(1, 'same'), version(2, 'same')])).toEqual([2]);
  expect(ages([version(1), version(2, 'x'.repeat(VERSION_LIMITS.characters + 1))])).toEqual([2]);
});

test('a backup of version 1 is read, and any other file is refused with its cause', () => {
  const backup = (rest) =>
    JSON.stringify({
      format: 'simpletask-lua-guide backup',
      version: 1,
      entries: [['config', '--']],
      versions: [],
      ...rest,
    });
  expect(readBackup(backup()).entries).toEqual([['config', '--']]);
  expect(readBackup(`~~~json\n${backup()}\n~~~`).entries).toEqual([['config', '--']]);
  expect(() => readBackup(backup({ version: undefined }))).toThrow('damaged');
  expect(() => readBackup(backup({ version: 2 }))).toThrow('newer version');
  expect(() => readBackup(backup({ entries: [[1, 2]] }))).toThrow('damaged');
  expect(() => readBackup('{}')).toThrow('not a backup');
});
