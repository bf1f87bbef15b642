/** What the package offered in an earlier release is still there. The build itself checks the addresses. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { readBuilt } from '../support/built-site.js';
import RELEASE from '../support/release-1.1.0.json' with { type: 'json' };

const missing = (released, current) => released.filter((name) => !current.includes(name));

test('every export and type', () => {
  const types = readFileSync('bundle/preview.d.ts', 'utf8');
  const names = [...types.matchAll(/^export (?:declare )?\w+ (\w+)/gm)].map(([, name]) => name);
  expect(missing(RELEASE.exports, names)).toEqual([]);
});

test.each(Object.entries(RELEASE.options))('every option of %s', (command, options) => {
  const help = execFileSync(process.execPath, ['bundle/cli.js', command, '--help']).toString();
  expect(missing(options, help.split(/[\s,]+/))).toEqual([]);
});

test('every id and key of recipes.json', () => {
  const published = JSON.parse(readBuilt('recipes.json'));
  const ids = published.map(({ id }) => id);
  expect(missing(Object.keys(RELEASE.recipeFields), ids)).toEqual([]);
  expect(published.flatMap((recipe) => missing(RELEASE.recipeKeys, Object.keys(recipe)))).toEqual(
    [],
  );
});

test('every field and choice of a recipe, since readers’ values are stored under their names', () => {
  const lost = readRecipes().flatMap(({ id, fields = [] }) => {
    const names = fields.flatMap(({ name, options = {} }) => [
      name,
      ...Object.keys(options).map((choice) => `${name}=${choice}`),
    ]);
    return missing(RELEASE.recipeFields[id] ?? [], names).map((name) => `${id}: ${name}`);
  });
  expect(lost).toEqual([]);
});
