/** Taking every fix that is offered must end in the task list that was meant. */
import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../src/lib/engine/problem.ts';
import { preview } from '../../src/lib/preview.ts';
import { BLIND_CASES } from '../support/blind.js';
import { afterFixes } from '../support/recorded.js';
import { callback, complaints, onSample } from '../support/running.js';
import { casesIn } from './fix-cases.js';

const SUBJECTS = ['sets', 'dates', 'text', 'logic', 'several', 'invented', 'values', 'speech'];
const outcome = ({ rows, added, theme, textSize }) => ({ rows, added, theme, textSize });

describe.each(SUBJECTS)('%s', (subject) => {
  test.each(casesIn(subject))('$name', ({ input, meant }) => {
    expect(complaints(preview(input))).not.toEqual([]);
    const fixed = afterFixes(input, preview);
    expect(fixed && outcome(fixed)).toEqual(outcome(preview(meant)));
    expect(complaints(fixed)).toEqual([]);
  });
});

test.each(casesIn('correct'))('no warning and no fix: $name', ({ input }) => {
  const { problems } = preview(input);
  expect(problems.filter(({ severity, fix }) => severity !== 'note' || fix)).toEqual([]);
});

test('three in four of the blind mistakes get a fix, and only a known one ends in another list than was meant', () => {
  const mistakes = BLIND_CASES.filter(({ advice }) => advice === 'expected');
  const fixed = mistakes
    .map((mistake) => ({ ...mistake, result: afterFixes(mistake.input, preview) }))
    .filter(({ result }) => result);
  const listOf = ({ rows, added }) => JSON.stringify([rows, added]);
  const wrong = fixed.filter(
    ({ input, intended, result }) =>
      intended && listOf(result) !== listOf(preview({ ...input, ...intended })),
  );
  // Its label has the heading “none” for a task with no list, and the fix writes “None”.
  expect(wrong.map(({ name }) => name)).toEqual(['beginner, broken: heading for each list']);
  expect(fixed.length / mistakes.length).toBeGreaterThan(0.75);
});

test('`and` beside `or` is a note with both readings, and the reader must choose', () => {
  const script = callback('onFilter', 'return not f.completed and f.lists.home or f.lists.desk');
  const [{ severity, fix, otherFixes }] = onSample({ script }).problems;
  expect([severity, fix]).toEqual(['note', undefined]);
  expect(otherFixes.map(({ edits }) => applyEdits(script, edits).split('\n')[1])).toEqual([
    '  return not f.completed and (f.lists.home or f.lists.desk)',
    '  return (not f.completed and f.lists.home) or f.lists.desk',
  ]);
});

test('a missing date has both readings in words', () => {
  const [{ fix, otherFixes }] = onSample({
    script: callback('onFilter', 'return f.due < os.time()'),
  }).problems;
  expect([fix, ...otherFixes].map(({ label }) => label)).toEqual([
    'Leave out tasks with no due date',
    'Show tasks with no due date',
  ]);
});

test('a helper goes above the code once, and each comment stays with its line', () => {
  const rest =
    '-- The row\nfunction onDisplay(t, f)\n  return table.concat(SET, ",") -- all of them\nend';
  const script = `-- My filter\n\n${rest.replace('SET', 'f.tags')}`;
  const fixed = applyEdits(script, onSample({ script }).problems[0].fix.edits);
  expect(fixed).toMatch(/^-- My filter\n\n-- The names in a set/);
  expect(fixed).toContain(`end\n\n${rest.replace('SET', 'sortedNames(f.tags)')}`);

  const again = `${fixed}\n${callback('onFilter', 'return #f.lists > 1')}`;
  expect(applyEdits(again, onSample({ script: again }).problems[0].fix.edits)).toBe(
    again.replace('#f.lists', '#sortedNames(f.lists)'),
  );
});

test.each([
  ['f.lists.home', 'f.lists.desk', 'one of them'],
  ['f.lists.home', 'f.priority == "A"', 'all of them'],
  ['not f.lists.home', 'not f.lists.desk', 'all of them'],
])('two filters, %s and %s, can be joined both ways, with “%s” first', (one, other, words) => {
  const script = [one, other].map((test) => callback('onFilter', `return ${test}`)).join('\n');
  const [{ fix, otherFixes }] = onSample({ script }).problems;
  expect(fix.label).toContain(words);
  expect(otherFixes[0].label).toMatch(/^Join them/);
});

test.each([
  ['onFilter', 'return f.tags ~= nil and f.tags.trip == true', 'by_prio'],
  ['onSort', 'return f.due or math.huge', 'by_lua'],
])('not even a note for %s: %s', (name, body, SORTS) => {
  const { problems } = onSample({ script: callback(name, body), filter: { SORTS } });
  expect(problems).toEqual([]);
});

test.each([
  'if not t:find("@") then\n    t = t + " @inbox"\n  end',
  'if #f.contexts == 0 then return t .. " @inbox" end\n  return t',
])('an onAdd is tried and fixed before any task is added: %s', (body) => {
  let config = callback('onAdd', body);
  for (let turn = 0, fix; turn < 8 && (fix = onSample({ config }).problems[0]?.fix); turn++)
    config = applyEdits(config, fix.edits);
  const { added, problems } = onSample({ config, add: ['Mow', 'Dig @home'] });
  expect([added, problems]).toEqual([['Mow @inbox', 'Dig @home'], []]);
});

test('the cause and the remedy of a missing date name the same field', () => {
  const { problems } = onSample({ script: callback('onFilter', 'return f.createdate < f.due') });
  for (const { explanation } of problems)
    expect(explanation.remedy).toContain(/f\.\w+/.exec(explanation.cause)[0]);
  expect(problems).not.toEqual([]);
});

test('a table with two keys for text is not guessed', () => {
  const body = 'local row = { title = f.text, label = t }\n  return row';
  const [{ rule, fix }] = onSample({ script: callback('onDisplay', body) }).problems;
  expect([rule, fix]).toEqual(['nil-text', undefined]);
});

test('a long task that `onAdd` would lose is cut short in the message', () => {
  const config = callback('onAdd', 'print(t)');
  const { problems } = onSample({ config, add: ['word '.repeat(200)] });
  const { message } = problems.find(({ rule }) => rule === 'onadd-loses-task');
  expect(message).toContain('word…”');
  expect(message.length).toBeLessThan(400);
});
