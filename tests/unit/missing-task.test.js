/** "Why is this task missing?": finding it, and naming a cause that lies in how it is written. */
import { expect, test } from 'vitest';
import { termsOf } from '../../src/lib/builder/condition.ts';
import { readQuery } from '../../src/lib/builder/query/read-query.ts';
import { explainLine } from '../../src/lib/engine/explain/explain.ts';
import { run } from '../../src/lib/engine/run.ts';
import { readSettings } from '../../src/lib/engine/simpletask/filter.ts';
import { misreadings } from '../../src/lib/guide/misread.ts';
import { searchTasks } from '../../src/lib/guide/search-tasks.ts';
import { soughtByScript, soughtByTerm } from '../../src/lib/guide/sought.ts';

const WHEN = { now: '2026-03-11T10:30', timeZone: 'UTC' };
const filterBy = (body) => `function onFilter(t, f, e) ${body} end`;
const ofQuery = (query, line) =>
  misreadings(line, termsOf(readQuery(query).condition).flatMap(soughtByTerm));
const ofScript = (line, input) =>
  misreadings(
    line,
    soughtByScript(
      explainLine(run({ ...WHEN, todo: line, ...input }).finished, 1),
      readSettings(input.filter),
    ),
  );

test.each([
  ['@home', 'Dig @Home', 'has `@Home`, not `@home`'],
  ['+Été*', 'Dig +étéX', 'has `+étéX`, not `+Été*`'],
  ['who:lee', 'Dig who:Lee', 'has `who:Lee`, not `who:lee`'],
  ['est <= 30', 'Dig Est:5', 'has `Est:5`, not `est:`'],
  ['(A)', '(a) Dig', 'Write `(A)`'],
  ['done', 'X 2026-03-01 Dig', 'not `X`'],
  ['overdue', 'Dig due:2026-3-5', 'date in `due:2026-3-5`. Write a date like'],
  ['due:', 'Dig Due:tomorrow', 'date in `Due:tomorrow`'],
  ['today', 'Dig due: 2026-03-11', 'with no space'],
  ['future', 'Dig t:2026-02-30', 'That day does not exist'],
  ['created < today', '(A) 05/03/2026 Dig', 'date in `05/03/2026`'],
  ['finished = today', 'x 2026-3-11 Dig', 'date in `2026-3-11`'],
  ['seen > -7d', 'Dig seen:monday', 'date in `seen:monday`'],
])('%s on “%s” names the cause', (query, line, cause) => {
  expect(ofQuery(query, line)).toEqual([expect.stringContaining(cause)]);
});

test.each([
  ['@home', 'Dig @Home @home'],
  ['@home', 'Dig +Home due:soon'],
  ['due:', 'Dig DUE:2026-03-11'],
  ['due:', 'Dig due:soon due:2026-03-11'],
  ['created:', 'x 2026-3-1 Dig'],
  ['finished:', '2026-3-1 Dig'],
  ['(A)', 'Dig (a) hole'],
])('%s on “%s” blames nothing', (query, line) => {
  expect(ofQuery(query, line)).toEqual([]);
});

test('a script and the ticks get the same causes, but only for what they look at', () => {
  const line = 'Dig @Home due:2026-3-5';
  const loop = 'for _, n in ipairs({ "home" }) do if f.lists[n] then return true end end';
  for (const input of [
    { script: filterBy('return f.lists.home') },
    { script: filterBy(loop) },
    { filter: { CONTEXTS: 'home' } },
  ])
    expect(ofScript(line, input)).toEqual([expect.stringContaining('`@Home`, not `@home`')]);
  expect(ofScript(line, { script: filterBy('return f.due') })).toEqual([
    expect.stringContaining('`due:2026-3-5`'),
  ]);
  expect(ofScript(line, { script: filterBy('return f.tags.home') })).toEqual([]);
});

test('the search reaches the last of 10,000 tasks, in any case and without accents', () => {
  const lines = Array.from({ length: 9998 }, (_, index) => `Task ${index}`);
  const todo = [...lines, 'Café with Zoë', 'Cafe bill @work'].join('\n');
  const ran = run({ ...WHEN, todo, filter: { CONTEXTS: 'work' } });
  expect(searchTasks(ran, 'zoe CAFE')).toMatchObject({ leftOut: [{ line: 9999 }], count: 1 });
  expect(searchTasks(ran, 'café')).toMatchObject({ shown: [{ line: 10_000 }], count: 2 });
  const many = searchTasks(ran, 'task');
  expect([many.leftOut.length, many.count]).toEqual([50, 9998]);
});
