/** What some recipes promise in `how` for cases that their sample does not show. */
import { expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { cleanRun, inputOf, tasksShown } from './recipe-runs.js';

const recipes = readRecipes();

function shown(id, lines, values, query) {
  const recipe = recipes.find((candidate) => candidate.id === id);
  const filter = { ...recipe.filter, ...(query && { query }) };
  const input = { ...inputOf(recipe, values), todo: lines.join('\n'), filter };
  return tasksShown(cleanRun(input, `in ${id}`)).map(({ text }) => text);
}

test('hide-key-value without keys hides all but links and times', () => {
  const line = 'Meet at 10:30 who:Sam est:5 est:10 https://example.org @a:b';
  expect(shown('hide-key-value', [line], { keys: '' })).toEqual([
    'Meet at 10:30 https://example.org @a:b',
  ]);
});

test('a row keeps the dates that the app does not show beneath it', () => {
  const line = '(A) 2026-03-01 Party on 2026-05-01 due:tomorrow t:2026-04-01';
  expect(shown('hide-priority', [line])).toEqual(['Party on 2026-05-01 due:tomorrow']);
});

test.each([1, 2, 3, 4, 5, 6, 7])('cut-long-text keeps %i whole characters', (limit) => {
  const characters = [...'é🔥한日🌱a🔥'];
  const cut = characters.slice(0, limit).join('') + (limit < characters.length ? '…' : '');
  expect(shown('cut-long-text', [characters.join('')], { limit: String(limit) })).toEqual([cut]);
});

test('all-any-none skips an empty test, and takes a bare name as a list or a tag', () => {
  const lines = ['A @home', 'B +home', 'C'];
  const none = { allOf: '', anyOf: '', noneOf: '' };
  expect(shown('all-any-none', lines, none).sort()).toEqual(lines);
  expect(shown('all-any-none', lines, { ...none, noneOf: 'home' })).toEqual(['C']);
  expect(shown('all-any-none', lines, { ...none, allOf: '+home' })).toEqual(['B +home']);
});

test('hide-comments with an empty marker hides nothing', () => {
  expect(shown('hide-comments', ['# Note'], { marker: '' })).toEqual(['# Note']);
});

test('only-hidden obeys the first h: of a line', () => {
  expect(shown('only-hidden', ['h:1 A h:0', 'B h:0 h:1', 'C h:10'])).toEqual(['h:1 A h:0']);
});

test.each([
  ['^call', ['Call Zoë']],
  ['ZOË', ['Call Zoë']],
  ['to-do', ['Recall the to-do (old']],
  ['(old', ['Recall the to-do (old']],
  ['[a', []],
  ['call%', []],
])('search-by-pattern takes %s', (query, found) => {
  expect(shown('search-by-pattern', ['Call Zoë', 'Recall the to-do (old'], {}, query)).toEqual(
    found,
  );
});
