/** Random tasks, clocks and views, made of awkward names and of days near the edges. */
import fc from 'fast-check';
import { OPERATORS, STATES } from '../../src/lib/builder/condition.ts';
import { HEADINGS } from '../../src/lib/builder/view.ts';

const { constantFrom: pick, record } = fc;
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const kind = (name, fields) =>
  record({ kind: fc.constant(name), ...fields }, { noNullPrototype: true });

const name = pick(
  ...`home Home homework work Work école Zoo R&D c++ a(b) 50% @wait end q"t it's a*b back\\slash ]] 🏠 a.b a|b x&&y`.split(
    ' ',
  ),
);
const key = pick('est', 'who', 'seen', 'my-key', 'end', 'é', 'not');
const word = pick(
  ...`Mend kettle CAFÉ café (maybe) 50% "now" don't a.b ]] -- \\n 🔥 ΟΔΟΣ today or A https://example.org/a`.split(
    ' ',
  ),
);
const id = pick('1', '2', '12', 'a.b', 'é');
/** A word such as `dep:1,2`. A key may come twice in a task. */
const link = record({
  key: pick('id', 'id', 'p', 'dep', 'after', 'depends', 'step'),
  ids: fc.uniqueArray(id, { minLength: 1, maxLength: 2 }),
});
const letter = pick(...'ABCDZ');
const operator = pick(...OPERATORS);

export const clock = record({
  today: pick(
    '2026-01-31',
    '2026-03-01',
    '2026-03-11',
    '2026-03-28',
    '2026-03-29',
    '2026-09-06',
    '2026-10-25',
    '2026-12-31',
    '2028-02-29',
  ),
  time: pick('01:00:01', '10:30', '23:59:59'),
  timeZone: pick('Europe/Amsterdam', 'America/Santiago', 'Pacific/Auckland', 'America/New_York'),
});

export function tasksAround(today) {
  const days = fc.oneof(
    fc.integer({ min: -9, max: 9 }),
    fc.integer({ min: -65, max: 65 }),
    pick(-366, -365, 365, 366),
  );
  const real = days.map((count) =>
    new Date(Date.parse(today) + count * 86_400_000).toISOString().slice(0, 10),
  );
  const date = fc.oneof({ arbitrary: real, weight: 9 }, pick('2026-02-30', '2026-13-01'));
  const value = fc.oneof(
    date,
    pick('5', '30', '120', '-2', '0.5', '0x', '-', '1e3', 'lee', 'Lee', '3d', 'é"'),
  );
  const task = record({
    done: pick(false, false, true),
    hidden: pick(false, false, false, true),
    priority: maybe(letter),
    words: fc.array(word, { maxLength: 2 }),
    lists: fc.uniqueArray(name, { maxLength: 3 }),
    tags: fc.uniqueArray(name, { maxLength: 2 }),
    dates: record({
      due: maybe(date),
      t: maybe(date),
      created: maybe(real),
      finished: maybe(real),
    }),
    extensions: fc.dictionary(fc.oneof(key, pick('rec')), value, { maxKeys: 3 }),
    links: fc.array(link, { maxLength: 2 }),
  }).map((facts) => {
    const { done, hidden, priority, words, lists, tags, extensions } = facts;
    const finished = done ? facts.dates.finished : undefined;
    const dates = {
      ...facts.dates,
      finished,
      created: done && !finished ? undefined : facts.dates.created,
    };
    const line = [
      ...(done ? ['x', finished, dates.created] : [priority && `(${priority})`, dates.created]),
      'Do',
      ...words,
      ...facts.links.map(({ key, ids }) => `${key}:${ids.join()}`),
      ...lists.map((list) => `@${list}`),
      ...tags.map((tag) => `+${tag}`),
      ...Object.entries({ due: dates.due, t: dates.t, ...extensions, h: hidden && '1' }).map(
        ([name, text]) => text && `${name}:${text}`,
      ),
    ];
    return {
      ...facts,
      dates,
      priority: done ? undefined : priority,
      line: line.filter(Boolean).join(' '),
    };
  });
  return fc.array(task, { minLength: 12, maxLength: 24 });
}

const when = fc.oneof(
  kind('offset', { count: pick(-1, 0, 1), unit: pick('d') }),
  kind('offset', {
    count: fc.integer({ min: -8, max: 8 }),
    unit: pick(...'ddwb'),
    isCounted: pick(true),
  }),
  kind('offset', { count: pick(-1, 0, 1, 2), unit: pick(...'my'), isCounted: pick(true) }),
  kind('weekday', { weekday: fc.nat(6) }),
  kind('day', { date: pick('2026-03-29', '2026-09-06', '2027-01-01') }),
  kind('month', { date: pick('2026-02', '2026-03', '2026-12') }),
  kind('span', { of: pick('week', 'week', 'month', 'year'), count: pick(-1, 0, 1) }),
);
const dateKey = pick('due', 'due', 't', 'created', 'finished');
const parts = fc.oneof(
  name.map((whole) => [whole]),
  name.chain((whole) =>
    pick(['', ''], [[...whole][0], ''], ['', [...whole].at(-1)], ['', whole, ''], ['h', 'e']),
  ),
);

const test = fc.oneof(
  { arbitrary: kind('name', { set: pick('lists', 'tags'), parts }), weight: 3 },
  { arbitrary: kind('date', { key: fc.oneof(dateKey, dateKey, key), operator, when }), weight: 4 },
  pick(
    ...[
      ['A', 'Z'],
      ['A', 'C'],
      ['B', 'D'],
      ['C', 'Z'],
    ].map(([from, to]) => ({ kind: 'priorities', from, to })),
  ),
  kind('priority', { operator, letter }),
  kind('state', { state: pick(...STATES) }),
  kind('has', { key: fc.oneof(dateKey, key) }),
  kind('number', { key, operator, number: pick(-2, 0, 0.5, 5, 30) }),
  kind('value', {
    key,
    operator: pick('=', '!='),
    value: pick('lee', '30', '3d', 'é"', '2026-02-30'),
  }),
  kind('text', {
    text: fc.oneof(
      word,
      fc.string({ unit: pick(...`oa "'“%.\\]-@:(`), minLength: 1, maxLength: 4 }),
    ),
  }),
  key.map((key) => ({
    kind: 'date',
    key,
    operator: '=',
    when: { kind: 'offset', count: 3, unit: 'd', isCounted: true },
    orText: '3d',
  })),
);

export const { group: condition } = fc.letrec((tie) => ({
  term: fc.tuple(test, fc.boolean()).map(([term, not]) => (not ? { ...term, not } : term)),
  inner: fc.oneof({ maxDepth: 3 }, tie('term'), tie('term'), tie('term'), tie('group')),
  group: record(
    {
      kind: pick('all', 'any', 'any', 'none'),
      of: fc.array(tie('inner'), { minLength: 1, maxLength: 3 }),
    },
    { noNullPrototype: true },
  ),
}));

const appOrder = record({
  by: pick(
    'completed',
    'by_context',
    'by_prio',
    'alphabetical',
    'file_order',
    'by_project',
    'by_due_date',
    'in_future',
    'by_threshold_date',
    'by_creation_date',
    'by_completion_date',
  ),
  reversed: fc.boolean(),
});
export const ownOrder = fc.oneof(
  pick({ by: 'undated' }, { by: 'urgency' }, { by: 'urgency' }, { by: 'soonest' }),
  record({ by: pick('lists', 'tags'), names: fc.uniqueArray(name, { maxLength: 6 }) }),
  record({ by: pick('number'), extension: key, reversed: fc.boolean() }),
);
const flag = maybe(fc.boolean());

/** All of a view but its query. */
export const look = record({
  alsoDone: flag,
  blocked: pick(undefined, undefined, undefined, 'hide', 'hide', 'only'),
  total: pick(undefined, undefined, 'est', 'my-key'),
  groupBy: fc.oneof({ arbitrary: pick(...HEADINGS), weight: 5 }, record({ extension: key })),
  order: fc
    .tuple(
      fc.uniqueArray(appOrder, { maxLength: 2, selector: ({ by }) => by }),
      maybe(ownOrder),
      fc.nat(2),
    )
    .map(([keys, own, at]) => (own ? keys.toSpliced(at, 0, own) : keys)),
  rows: maybe(
    record({
      hidePriority: flag,
      hideLists: flag,
      hideTags: flag,
      hideExtensions: maybe(fc.oneof(pick(true), fc.uniqueArray(key, { maxLength: 2 }))),
      daysLeft: flag,
      shortLinks: flag,
      cut: maybe(fc.integer({ min: 1, max: 30 })),
    }),
  ),
  limit: maybe(record({ first: maybe(pick(1, 3)), onePer: maybe(pick('list', 'tag')) })),
  weekStart: pick('monday', 'sunday'),
  app: record({ datestamp: flag, caseSensitiveSort: flag, datesOnOwnLine: flag }),
});
