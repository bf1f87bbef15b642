import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parserFiles } from '../../scripts/build-grammar.ts';
import { RECIPE_VIEWS } from '../../src/content/recipe-views.ts';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { reopen } from '../../src/lib/builder/comment.ts';
import { suggestions } from '../../src/lib/builder/query/suggestions.ts';
import { VIEW_LIMITS } from '../../src/lib/builder/view.ts';
import { fillRecipe, validValues } from '../../src/lib/guide/recipe.ts';
import { buildFilter, preview } from '../../src/lib/preview.ts';
import { complaints, onSample } from '../support/running.js';

const { lists, cases } = JSON.parse(readFileSync('tests/conformance/queries.json', 'utf8'));
const linesOf = ({ rows }) => rows.flatMap((row) => row.line ?? []).sort((a, b) => a - b);

test.each(cases.filter(({ refused }) => !refused))(
  'recorded: $query',
  ({ query, groupBy, input, lines }) => {
    const { filter } = buildFilter({ query, groupBy });
    const run = { ...input, todo: lists[input.todo].join('\n') };
    const result = preview({ ...run, filter });
    expect({ lines: linesOf(result), complaints: complaints(result) }).toEqual({
      lines,
      complaints: [],
    });
    expect(result.callbacks).not.toContain('onSort');
    expect(
      linesOf(
        preview({ ...run, script: filter.LUASCRIPT, filter: { HIDEHIDDEN: filter.HIDEHIDDEN } }),
      ),
    ).toEqual(lines);
  },
);

test.each(cases.filter(({ refused }) => refused))('recorded as refused: $query', ({ query }) => {
  const { filter, problems } = buildFilter({ query });
  expect({ filter, problems }).toEqual({ problems: [expect.anything()] });
});

test.each([
  ['(@home or @desk', '(', /not closed/],
  ['@home or', 'or', /missing after `or`. Write a condition/],
  ['@home or and +x', 'and', /missing after `or`/],
  ['or @home', 'or', /not allowed here/],
  ['@a) @b', ')', /no `\(` before/],
  ['()', ')', /missing after `\(`/],
  ['due <', '<', /missing after `<`.*a date/],
  ['@home < 3', '<', /needs a key/],
  ['due < someday', 'someday', /not a date.*`friday`/],
  ['due = 2026-02-30', '2026-02-30', /does not exist/],
  ['due < 999y', '999y', /limit is `100y`/],
  ['who < lee', 'lee', /not a number or a date/],
  ['pri <= 7', '7', /not a priority/],
  ['(D-B)', '(D-B)', /`\(B-D\)`/],
  ['a "open quote', '"open quote', /quote is not closed/],
  ['/gas|bill/', '/gas|bill/', /Write `"gas" or "bill"`/],
  ['/^ga+s/i', '/^ga+s/i', /cannot use regular expressions. Write plain text/],
])('%s is refused at %s', (query, place, cause) => {
  const [{ from, to, message }] = buildFilter({ query }).problems;
  expect({ place: query.slice(from, to), message }).toEqual({
    place,
    message: expect.stringMatching(cause),
  });
});

test.each([
  [undefined, /needs a `query`/],
  [{ query: 5 }, /`query` must be text/],
  [{ query: '', groupBy: 'colour' }, /`groupBy` must be none, list/],
  [{ query: '', limit: { first: '1 end os.exit()' } }, /`limit` must be/],
  [{ query: '', order: [{ by: 'undated' }, { by: 'tags', names: [] }] }, /at most one of/],
])('%j is no view', (view, cause) => {
  expect(buildFilter(view).problems[0].message).toMatch(cause);
});

describe('the limits', () => {
  const { queryCharacters, nesting, names } = VIEW_LIMITS;
  const filled = (term) => {
    let query = term(0);
    for (let index = 1; `${query}|${term(index)}`.length <= queryCharacters; index++)
      query += `|${term(index)}`;
    return query;
  };
  const nested = (depth) => `${'!(@a|'.repeat(depth)}@b${')'.repeat(depth)}`;
  const many = Array.from({ length: names }, (_, index) => `n${index}`);

  test.each([
    ['terms', filled(() => 'A')],
    ['dates', filled((index) => `t<${index}b`)],
    ['extensions', filled((index) => `k${index}<${index}d`)],
    ['nesting', nested(nesting)],
  ])('the most %s allowed still load', (_, query) => {
    const view = {
      query,
      groupBy: 'agenda',
      order: [{ by: 'tags', names: many }],
      rows: { hideExtensions: many, cut: 9 },
      limit: { first: 9 },
    };
    expect(complaints(onSample({ filter: buildFilter(view).filter }))).toEqual([]);
  });

  test.each([
    'a '.repeat(1e6),
    nested(nesting + 1),
    '('.repeat(1900),
    `${'not '.repeat(400)}a`,
    `"a" ${'('.repeat(900)}a${')'.repeat(900)}`,
  ])('more is refused (%#)', (query) => {
    expect(buildFilter({ query }).problems[0].message).toMatch(/The limit is/);
  });
});

test('a script has only the helpers that it uses, in lines that fit a phone', () => {
  const script = buildFilter({
    query: '(@home or @errands) and not +someday and (due <= 14d or (A))',
  }).filter.LUASCRIPT;
  expect(script.match(/function \w+/g)).toEqual([
    'function midnight',
    'function onFilter',
    'function onGroup',
  ]);
  expect(script.split('\n').filter(({ length }) => length > 44)).toEqual([]);
});

test('the reading shows the grouping, and what is left out unasked', () => {
  expect(buildFilter({ query: '@a or @b and pri <= B' }).reading).toBe(
    [
      'Shows each task that matches any of these:',
      '- is on the list @a',
      '- matches all of these:',
      '  - is on the list @b',
      '  - has priority B or higher',
      'Completed and hidden tasks are left out. There are no headings.',
    ].join('\n'),
  );
});

test('a version 1 comment opens, and a later version is named as such', () => {
  const script =
    '-- view 1 0\n-- {"query": "@a and\n-- @b", "groupBy": "tag"}\n\nfunction onFilter() end';
  expect(reopen(script)).toEqual({ view: { query: '@a and @b', groupBy: 'tag' }, isEdited: true });
  expect(reopen(script.replace('view 1', 'view 99')).fault).toMatch(/newer version/);
  expect(reopen(script.replace('"tag"}', '')).fault).toMatch(/cannot read it/);
  expect(reopen('function onFilter() end')).toBeUndefined();
});

test.each([
  ['not -@h', '@h', '@"a(b)"'],
  ['@a due <= nex', 'nex', 'next week'],
  ['(es', 'es', 'est:'],
])('after %s, completion replaces %s and offers %s', (before, typed, word) => {
  expect(suggestions(before, { lists: ['a(b)'], tags: [], e: ['est'] })).toMatchObject({
    typed,
    words: expect.arrayContaining([word]),
  });
});

test.each(Object.keys(RECIPE_VIEWS))('the view of the recipe %s gives its rows', (id) => {
  const recipe = readRecipes().find((candidate) => candidate.id === id);
  const todo = recipe.tasks ? { todo: recipe.tasks } : {};
  const rowsOf = (input) =>
    onSample({ ...todo, ...input })
      .rows.filter((row) => row.line)
      .sort((a, b) => a.line - b.line);
  const { filter } = buildFilter(RECIPE_VIEWS[id](validValues(recipe.fields)));
  expect(rowsOf({ filter })).toEqual(rowsOf({ script: fillRecipe(recipe), filter: recipe.filter }));
});

test('the committed parser is that of the grammar', () => {
  for (const [file, code] of Object.entries(parserFiles()))
    expect(readFileSync(file, 'utf8')).toBe(code);
});
