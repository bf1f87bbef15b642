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

function saved(id, typed, app, values) {
  const recipe = recipes.find((candidate) => candidate.id === id);
  return cleanRun({ ...inputOf(recipe, values), add: [typed], app }, `in ${id}`).added[0];
}

test('hide-key-value without keys hides all but links and times', () => {
  const line = 'Meet at 10:30 who:Sam est:5 est:10 https://example.org @a:b';
  expect(shown('hide-key-value', [line], { keys: '' })).toEqual([
    'Meet at 10:30 https://example.org @a:b',
  ]);
});

test.each(['(https://example.org/a)', '<https://example.org/a>', '(10:30)', '10:30-11:00'])(
  'hide-key-value without keys keeps %s, which the app reads as key:value',
  (word) => {
    expect(shown('hide-key-value', [`See ${word} est:5`], { keys: '' })).toEqual([`See ${word}`]);
  },
);

test('hide-key-value hides a named key whose value holds a colon', () => {
  const line = 'Read url:https://example.org at:10:30 urls:2';
  expect(shown('hide-key-value', [line], { keys: 'url at' })).toEqual(['Read urls:2']);
});

test('hide-key-value without keys keeps the dates that have no line of their own', () => {
  const line = 'Pack t:2026-03-01 est:5 due:2026-03-20';
  expect(shown('hide-key-value', [line], { keys: '', rowDates: 'In the row' })).toEqual([
    'Pack t:2026-03-01 due:2026-03-20',
  ]);
});

test.each([
  ['(https://example.org/a)', '(example.org)'],
  ['https://example.org/a?b=c#d.', 'example.org.'],
  ['https://example.org,', 'example.org,'],
  ['"https://example.org/a"', '"example.org"'],
  ['[roses](https://example.org/a)', '[roses](example.org)'],
  ['https://example.org/Rose_(plant)', 'example.org'],
  ['(https://example.org/Rose_(plant)).', '(example.org).'],
  ['Https://example.org/a', 'example.org'],
  ['file:///notes/roses.txt', 'file:///notes/roses.txt'],
])('shorten-links shows %s as %s', (link, short) => {
  expect(shown('shorten-links', [`See ${link}`])).toEqual([`See ${short}`]);
});

test.each([
  [{}, 'Pack @home +trip'],
  [{ rowLists: 'Hidden' }, 'Pack +trip'],
  [{ rowTags: 'Hidden' }, 'Pack @home'],
  [{ rowDates: 'In the row' }, 'due:2026-03-20 t:2026-03-01 Pack @home +trip'],
])('a row whose line starts with dates follows the form: %j', (values, row) => {
  const line = 'due:2026-03-20 t:2026-03-01 Pack @home +trip';
  expect(shown('hide-priority', [line], values)).toEqual([row]);
});

test('only-finished puts the latest first and the undated last', () => {
  const lines = ['x Undated', 'x 2026-03-01 Earlier', 'x 2026-03-11 Today', 'Open'];
  expect(shown('only-finished', lines)).toEqual(['Today', 'Earlier', 'Undated']);
});

test.each(['first-few', 'one-per-project'])('%s gives no place to a task yet to start', (id) => {
  const lines = ['(A) Fly +trip t:2026-03-12', '(B) Pack +trip t:2026-03-11', '(C) Unpack +trip'];
  expect(shown(id, lines, { limit: '1' })).toEqual(['(B) Pack +trip']);
});

test.each([
  ['tidy-spaces', ' (A) Ring the  bank', '(A) 2026-03-11 Ring the bank', '(A) Ring the bank'],
  ['tidy-spaces', '(B)  (A) or not', '(B) 2026-03-11 (A) or not', '(B) (A) or not'],
  ['tidy-spaces', 'Plan  (B) too', '2026-03-11 Plan (B) too', 'Plan (B) too'],
  ['tidy-spaces', ' x marks it', '2026-03-11 x marks it', ' x marks it'],
  ['tidy-spaces', 'x  (A) Fed', 'x 2026-03-11  (A) Fed', 'x  (A) Fed'],
  ['default-priority', 'Buy stamps', '(C) 2026-03-11 Buy stamps', '(C) Buy stamps'],
  ['default-priority', 'x Fed', 'x 2026-03-11 Fed', 'x Fed'],
  ['default-list', 'Buy stamps', '2026-03-11 Buy stamps @inbox', 'Buy stamps @inbox'],
  ['expand-due-words', 'due:today Go', '2026-03-11 due:2026-03-11 Go', 'due:2026-03-11 Go'],
])('%s saves "%s" with the datestamp on and off', (id, typed, on, off) => {
  expect([true, false].map((datestamp) => saved(id, typed, { datestamp }))).toEqual([on, off]);
});

test.each(['call @phone', '@phone  CALL', 'v.t @phone$'])(
  'search-by-pattern wants every word of "%s", in any order',
  (query) => {
    const lines = ['Call the vet @phone', 'Call the vet', 'Text Sam @phone'];
    expect(shown('search-by-pattern', lines, {}, query)).toEqual(['Call the vet @phone']);
  },
);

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

test.each([
  ['A', ['(A) a', 'none', '(B) b', '(E) e', '(Z) z']],
  ['E', ['(A) a', '(B) b', '(E) e', 'none', '(Z) z']],
])('no-priority-in-middle puts them straight after %s', (after, order) => {
  const lines = ['none', '(Z) z', '(E) e', '(B) b', '(A) a'];
  expect(shown('no-priority-in-middle', lines, { after })).toEqual(order);
});

test('list-emoji passes over a list without an emoji, and can stand in for the lists', () => {
  const values = { lists: '@work @home', emoji: '💼', rowLists: 'Hidden' };
  expect(shown('list-emoji', ['Sweep @home', 'Type @work'], values)).toEqual(['Sweep', '💼 Type']);
});

test.each([
  ['Pay due:2026-03-13', 'Pay due:2026-03-13'],
  ['Pay due:2026-03-14', 'Pay due:2026-03-14 t:2026-03-14'],
])('default-threshold never starts "%s" after it is due', (typed, line) => {
  expect(saved('default-threshold', typed, { datestamp: false }, { days: '3' })).toBe(line);
});

test('hide-blocked reads every key, every id after a comma, and a key that comes twice', () => {
  const waiting = ['A after:x,s', 'B depends:s', 'C id:c', 'D id:d'];
  const free = ['Step id:s p:c p:d', 'Z dep:gone'];
  expect(shown('hide-blocked', [...waiting, ...free])).toEqual(free);
});

test('no-next-action shows a task if one of its tags has no next action', () => {
  expect(shown('no-next-action', ['A @next +a', 'B +a', 'C +a +b'])).toEqual(['C +a +b']);
});
