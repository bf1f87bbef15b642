import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { dayOf } from '../../src/lib/builder/hints/calendar.ts';
import { hintsFor } from '../../src/lib/builder/hints/index.ts';
import { PHRASES as LEXICON } from '../../src/lib/builder/hints/lexicon.ts';
import * as looseText from '../../src/lib/builder/hints/loose-text.ts';
import { ownTasks } from '../../src/lib/builder/hints/own-tasks.ts';
import { tasksMeeting } from '../../src/lib/builder/hints/why-empty.ts';
import { readQuery } from '../../src/lib/builder/query/read-query.ts';
import { buildFilter, preview } from '../../src/lib/preview.ts';
import { PHRASES, PLAIN, TODAY, TODO } from './phrases.js';

const recorded = (name) => JSON.parse(readFileSync(`tests/conformance/${name}.json`, 'utf8'));
const offersIn = ({ problems, hints }) => [...problems, ...hints].filter((hint) => 'query' in hint);
const about = (view, todo = TODO) => buildFilter(view, { todo, today: TODAY });

describe.each(Object.entries(PHRASES))('%s', (_, rows) => {
  test.each(rows)('$typed', ({ typed, isFirst, query, rest }) => {
    const views = offersIn(about({ query: typed })).map(({ view }) => view);
    expect(isFirst ? views.slice(0, 1) : views).toContainEqual({ query, ...rest });
  });
});

test('the reference’s hints are the ones offered', () => {
  const [, table] = readFileSync('src/content/docs/reference/queries.mdx', 'utf8').split(
    '| You type |',
  );
  const rows = [...table.matchAll(/^\| `(.+?)`.*\| `(.+?)`/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [, typed, query] of rows)
    expect(offersIn(about({ query: typed }))[0].query).toBe(query);
});

test('a comparison with no date is refused without an offer', () => {
  expect(about({ query: '@home due < someday' })).toEqual({
    problems: [expect.not.objectContaining({ query: expect.anything() })],
    hints: [],
  });
});

test.each(PLAIN)('%s gets no offer', (query) => {
  expect(offersIn(about({ query }))).toEqual([]);
});

describe('the recorded wishes', () => {
  const { defaults, lists, cases } = recorded('wishes');

  test.each(cases.filter((one) => 'typed' in one))(
    '“$typed”',
    ({ typed, rest, input, lines, plain }) => {
      const todo = lists[input.todo].join('\n');
      const built = (query) => buildFilter({ ...rest, query }, { todo });
      const shownWithin = (query, taps) => {
        const { filter, ...remarks } = built(query);
        const { rows = [] } = filter ? preview({ ...defaults, ...input, todo, filter }) : {};
        const shown = rows.flatMap((row) => row.line ?? []).sort((a, b) => a - b);
        const offers = taps > 0 ? offersIn(remarks).slice(0, 3) : [];
        return [shown, ...offers.flatMap((offer) => shownWithin(offer.query, taps - 1))];
      };
      const { problems, hints } = built(typed);
      if (lines) expect(shownWithin(typed, plain ? 0 : 2)).toContainEqual(lines);
      else expect([...problems, ...hints]).not.toEqual([]);
      if (plain) expect(offersIn({ problems, hints })).toEqual([]);
    },
  );
});

test('hints count the tasks that the recorded queries show', () => {
  const { lists, cases } = recorded('queries');
  for (const { query, input, lines } of cases.filter(({ refused }) => !refused)) {
    const own = ownTasks(lists[input.todo].join('\n'));
    const calendar = { today: dayOf(input.now.slice(0, 10)), weekStart: 1 };
    const tasks = tasksMeeting({ query }, readQuery(query).condition, { own, calendar });
    expect(
      tasks.map(({ line }) => line),
      query,
    ).toEqual(lines);
  }
});

test.each([
  ['@nowhere', /No task has `@nowhere`/],
  ['foo:bar', /No task has the extension `foo:`/],
  ['unicorn', /No task contains `unicorn`/],
  ['ladder', /Only completed tasks/],
  ['names', /Only hidden tasks/],
  ['due = next year', /no open task that is due next year/],
  ['@home and overdue', /Without `overdue`, 3 tasks would be shown/],
  ['asdf qwer', /does not understand/],
  ['due before christmas', /does not understand/],
  ['tasks with more than one tag', /does not understand/],
  ['if f.due then return true end', /This is Lua/],
])('the empty list of %s is explained', (query, why) => {
  expect(about({ query }).hints).toEqual([
    expect.objectContaining({ message: expect.stringMatching(why) }),
  ]);
});

test.each([
  [{ query: '', groupBy: 'list' }, 'a @home\nb @Home', /two lists/],
  [{ query: '@home' }, 'a @home\nb @Home', /Some tasks have `@Home`/],
  [{ query: 'due:' }, 'a due:2026-03-01\nb due:1-3-2026', /cannot read `due:1-3-2026`/],
  [{ query: 'est < 30' }, 'a est:15m\nb est:2h', /`est:15m` is not a number/],
  [{ query: '' }, '', /no tasks/],
])('%j on %j gets a hint', (view, todo, message) => {
  expect(about(view, todo).hints[0].message).toMatch(message);
});

test('an empty list that the conditions do not explain is explained by the rest of the view', () => {
  const { hints } = hintsFor({ query: '@home', blocked: 'only' }, { todo: TODO, isEmpty: true });
  expect(hints[0].message).toMatch(/none of them is blocked/);
});

test('an offer says what it shows, what it adds and which words it leaves out', () => {
  const [offer] = about({ query: 'pesky work tasks by tag', limit: { first: 5 } }).hints;
  expect(offer).toMatchObject({
    query: '@work',
    view: { query: '@work', groupBy: 'tag', limit: { first: 5 } },
    reading: expect.stringMatching(
      /^Each task that is on the list @work\. .*heading for each tag.*Not used: “pesky”/,
    ),
  });
});

test('offers that show other tasks come before those that show the same ones', () => {
  const todo = '(A) a due:2026-03-12\n(C) c due:2026-03-12';
  expect(offersIn(about({ query: 'high priority' }, todo)).map(({ query }) => query)).toEqual([
    '(A)',
    '(A-C)',
    '(A-B)',
  ]);
});

test.each([
  ['2026-03-14', 'due >= today and due <= sunday'],
  ['2026-03-15', 'due >= 2026-03-14 and due <= today'],
])('on %s, this weekend includes today', (today, query) => {
  expect(buildFilter({ query: 'due this weekend' }, { today }).hints[0].query).toBe(query);
});

test.each([
  ['costing over 20', 'cost > 20'],
  ['under €50', 'cost < 50'],
  ['at least 10 dollars', 'cost >= 10'],
  ['more than 3 points', 'points > 3'],
  ['garden', '+garden*'],
])('%s finds the reader’s own key or names', (typed, query) => {
  const todo = 'a cost:15 points:5 +garden\nb cost:40 +garden.shed';
  expect(offersIn(about({ query: `tasks ${typed}` }, todo)).map((one) => one.query)).toContain(
    query,
  );
});

test('a query is checked without the reader of loose text', () => {
  expect(hintsFor({ query: '@Home' }, { todo: TODO }).hints[0].query).toBe('@home');
  expect(hintsFor({ query: '@home (' }, { todo: TODO }).problems[0].message).toMatch(/missing/);
});

test('without tasks, nothing is said about names', () => {
  expect(buildFilter({ query: '@done +x form foo:bar' }).hints).toEqual([]);
  expect(buildFilter({ query: 'due this week' }).hints[0].query).toBe('due = this week');
});

test('bad options are refused by name', () => {
  expect(buildFilter({ query: '' }, { todo: 5 }).problems[0].message).toMatch(/`todo` must be/);
  expect(buildFilter({ query: '' }, { today: 'now' }).problems[0].message).toMatch(
    /`today` must be/,
  );
});

test('any words give offers that can be built, and never an empty list without a hint', () => {
  const marks = [
    '(',
    ')',
    ':',
    '<',
    '>=',
    '..',
    ',',
    '-',
    '+',
    '!',
    '|',
    '&',
    '"',
    '@home',
    '#',
    'A',
    'a',
    '0',
    '3',
    '9999999',
    '2w',
    '2026-02-30',
    'est',
    'work',
    'constructor',
  ];
  const word = fc.oneof(
    fc.constantFrom(...LEXICON.keys()),
    fc.constantFrom(...marks),
    fc.string({ unit: 'grapheme', maxLength: 3 }),
  );
  const facts = { own: ownTasks(TODO), calendar: { today: dayOf(TODAY), weekStart: 1 } };
  fc.assert(
    fc.property(fc.array(word, { maxLength: 7 }), fc.constantFrom(' ', ' ', ''), (words, gap) => {
      const query = words.join(gap);
      const found = hintsFor({ query }, { todo: TODO, today: TODAY, looseText });
      for (const offer of offersIn(found)) expect(readQuery(offer.query).problem).toBeUndefined();
      const { condition } = readQuery(query);
      if (condition && tasksMeeting({ query }, condition, facts).length === 0)
        expect(found.hints).not.toEqual([]);
    }),
    { seed: 18, numRuns: 1000 },
  );
});
