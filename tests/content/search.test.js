import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TOPICS } from '../../src/content/topics.ts';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { recipeSearch } from '../../src/lib/guide/search/recipe-search.ts';

const recipes = readRecipes();
const search = recipeSearch(recipes, TOPICS);
const firstFive = (phrase) =>
  search(phrase)
    .recipes.slice(0, 5)
    .map(({ id }) => id);
/** Both sets are model-labelled. */
const phrases = ['tests/conformance/search.json', 'tests/content/search-phrases.json'].flatMap(
  (file) => JSON.parse(readFileSync(file, 'utf8')),
);

test.each(phrases)(
  '“$phrase” has its recipe among the first five',
  ({ phrase, recipes: right }) => {
    expect(firstFive(phrase).filter((id) => right.includes(id))).not.toEqual([]);
  },
);

test.each(recipes)('the title of $id finds it first', ({ id, title }) => {
  expect(firstFive(title)[0]).toBe(id);
});

test.each([
  ['ovredue', 'overdue'],
  ['how can I see only the things that are past due please', 'overdue'],
  ['headers hide', 'no-headings'],
  ['hide heders', 'no-headings'],
  ['filter by projcet', 'one-tag'],
  ['tomor', 'due-tomorrow'],
  ['color', 'list-emoji'],
])('typos, fillers and word order: “%s” finds %s first', (phrase, id) => {
  expect(firstFive(phrase)[0]).toBe(id);
});

test.each(['', 'the', 'sourdough', 'ipairs', 'sync with dropbox'])(
  '“%s” finds no recipe',
  (phrase) => {
    expect(firstFive(phrase)).toEqual([]);
  },
);

test.each([
  ['script not working', /does not work/],
  ['how to install a script', /in the app/],
  ['bigger font', /text size/],
  ['only priority A', /priorities/],
  ['hide done', /Hide completed/],
])('“%s” leads with a page that is no recipe', (phrase, title) => {
  expect(search(phrase).topic.title).toMatch(title);
});

test('no wish for a recipe leads with another page', () => {
  expect(phrases.filter(({ phrase }) => search(phrase).topic)).toEqual([]);
});

test('any text can be searched for', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => Array.isArray(firstFive(text))),
    { seed: 13 },
  );
  expect(firstFive('constructor __proto__')).toEqual([]);
});
