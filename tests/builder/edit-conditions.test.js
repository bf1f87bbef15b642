/** What taps on the builder's tokens make of the query. */
import { expect, test } from 'vitest';
import { tokenWords } from '../../src/components/builder/token-words.ts';
import { addAt, addPicked, pathOf } from '../../src/lib/builder/add-condition.ts';
import { asRoot, conditionAt, replaceAt } from '../../src/lib/builder/edit-conditions.ts';
import { readQuery } from '../../src/lib/builder/query/read-query.ts';
import { writeQuery } from '../../src/lib/builder/query/write-query.ts';

const rootOf = (query) => asRoot(readQuery(query).condition);
const termOf = (query) => rootOf(query).of[0];

test.each([
  ['', '@home', '@home'],
  ['@home +trip', '@work', '(@home or @work) and +trip'],
  ['@home or @work', 'not @', '@home or @work or not @'],
  ['@home or @work', '+trip', '(@home or @work) and +trip'],
  ['not @home', '@work', 'not @home and @work'],
  ['@', '@work', '@ and @work'],
  ['overdue', 'not due:', 'overdue or not due:'],
  ['overdue', 'not future', 'overdue and not future'],
  ['(A)', 'not pri', '(A) or not pri'],
  ['@home or (A)', '@work', '(@home or (A)) and @work'],
])('to “%s”, picking %s gives %s', (query, picked, result) => {
  expect(writeQuery(addPicked(rootOf(query), termOf(picked)))).toBe(result);
});

test.each([
  ['@a +b', [1], '@a and (+b or (A))'],
  ['@a or +b', [0, 1], '@a or (+b and (A))'],
  ['not (@a or +b)', [0], 'not (@a or +b or (A))'],
])('in “%s”, adding at %j gives %s, and says where', (query, path, result) => {
  const added = addAt(rootOf(query), path, termOf('A'));
  expect(writeQuery(added.root)).toBe(result);
  expect(conditionAt(added.root, added.path)).toEqual(termOf('A'));
});

test('a removal leaves no needless group, and keeps a condition that is not filled in', () => {
  const empty = { kind: 'text', text: '' };
  const { root } = addAt(rootOf('@a and (+b or (@c and +d))'), [], empty);
  expect(replaceAt(root, [1, 0]).of).toEqual([...rootOf('@a @c +d').of, empty]);
  expect(replaceAt(rootOf('@a @b'), [], { ...rootOf('@a @b'), kind: 'any' })).toEqual(
    rootOf('@a or @b'),
  );
});

test('a pick is found again, but not where it is denied', () => {
  expect(pathOf(rootOf('+x (@a or @b)'), termOf('@b'))).toEqual([1, 1]);
  expect(pathOf(rootOf('not (@a or @b)'), termOf('@b'))).toBeUndefined();
});

test.each([
  ['-@home', 'not @home'],
  ['kettle', '“kettle”'],
  ['overdue', 'overdue'],
  ['A', 'priority A'],
  ['due:', 'has a due date'],
  ['not due:', 'no due date'],
  ['not @', 'no list'],
  ['due <= 14d', 'due within 14 days'],
  ['due <= -2d', 'due on or before 2 days ago'],
])('the token of %s reads: %s', (query, words) => {
  expect(tokenWords(termOf(query))).toBe(words);
});
