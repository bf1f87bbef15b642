import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TOPICS } from '../../src/content/topics.ts';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { viewInLink } from '../../src/lib/builder/link.ts';
import { builderPointer } from '../../src/lib/guide/search/wish.ts';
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
  ['how to install a script', /in the app/],
  ['bigger font', /text size/],
  ['only priority A', /priorities/],
  ['hide done', /Hide completed/],
])('“%s” leads with a page that is no recipe', (phrase, title) => {
  expect(search(phrase).topic.title).toMatch(title);
});

const startOf = (phrase) => search(phrase, builderPointer).topic?.path;

test('no wish for a recipe leads with a page other than the builder', () => {
  expect(phrases.filter(({ phrase }) => !/^builder/.test(startOf(phrase) ?? 'builder'))).toEqual(
    [],
  );
});

test.each([
  'my script shows nothing',
  'script not working',
  'filter shows all tasks',
  'my filter doesn’t do anything',
  'all my tasks disappeared',
  'why are completed tasks still showing',
  'empty list',
  'attempt to compare nil with number',
  'onFilter not called',
  'sorting is wrong',
  'headings don’t show up',
  'it doesnt wrok',
  'my scirpt is borken',
  'the script hides too much',
])('the symptom “%s” leads to Fix a script', (phrase) => {
  expect(startOf(phrase)).toBe('fix/');
});

test.each([
  ['make overdue tasks red', 'colours'],
  ['change the font color', 'colours'],
  ['remind me at 9', 'reminder'],
  ['notifcation when due', 'reminder'],
  ['automatically archive done tasks', 'change-a-task'],
  ['raise priority when the due date is near', 'change-a-task'],
  ['run a script when I complete a task', 'completed-or-edited'],
  ['show a task under both headings', 'two-headings'],
  ['headers in the widget', 'widget'],
])('“%s” leads to what a script cannot do', (phrase, about) => {
  const [page, anchor] = startOf(phrase).split('/#');
  const headings = readFileSync(`src/content/docs/${page}.mdx`, 'utf8').toLowerCase();
  expect(anchor).toContain(about);
  expect(headings).toContain(`## ${anchor.replaceAll('-', ' ')}\n`);
});

test.each([
  ['work tasks due this week', { query: '@work and due = this week' }],
  ['school tasks due tomorrow', { query: 'school and due = tomorrow' }],
  ['@office and not +later', { query: '@office and not +later' }],
  ['script for tasks with no due date', { query: 'not due:' }],
  ['filter tasks that don’t have a list', { query: 'not @' }],
  ['due this month', { query: 'due = this month' }],
  ['older than a month, grouped by project', { query: 'created < -1m', groupBy: 'tag' }],
])('“%s” opens in the builder', (phrase, view) => {
  expect(viewInLink(startOf(phrase).replace('builder/', ''))).toEqual(view);
});

test.each([
  'how do I add a tag',
  'what is a table',
  'due date',
  'phone',
  'nil',
  'date format',
  'os.date',
  'icons for contexts',
])('“%s” is no wish for the builder', (phrase) => {
  expect(search(phrase, builderPointer).wish).toBeUndefined();
});

test('any text can be searched for', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) =>
      Array.isArray(search(text, builderPointer).recipes),
    ),
    { seed: 13 },
  );
  expect(firstFive('constructor __proto__')).toEqual([]);
});
