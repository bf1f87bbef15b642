import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build } from '../../src/lib/builder/build.ts';
import { reopen } from '../../src/lib/builder/comment.ts';
import { tidy } from '../../src/lib/builder/condition.ts';
import { builderPath, viewInLink } from '../../src/lib/builder/link.ts';
import { probeScript } from '../../src/lib/builder/lua/script.ts';
import { readQuery } from '../../src/lib/builder/query/read-query.ts';
import { writeQuery } from '../../src/lib/builder/query/write-query.ts';
import { verdictOn } from '../../src/lib/builder/verdict.ts';
import { compact, isOwnOrder } from '../../src/lib/builder/view.ts';
import { calendarFor, readMoment } from '../../src/lib/engine/clock.ts';
import { LIMITS } from '../../src/lib/engine/limits.ts';
import { withDefaults } from '../../src/lib/engine/simpletask/app-settings.ts';
import { readSettings } from '../../src/lib/engine/simpletask/filter.ts';
import { hasLateOrder } from '../../src/lib/engine/simpletask/late-order.ts';
import { drawScreen } from '../../src/lib/engine/simpletask/screen.ts';
import { startSession } from '../../src/lib/engine/simpletask/session.ts';
import { readTask } from '../../src/lib/engine/todotxt/task.ts';
import { buildFilter, preview } from '../../src/lib/preview.ts';
import { complaints } from '../support/running.js';
import { clock, condition, look, ownOrder, tasksAround } from './arbitraries.js';
import {
  agendaHeading,
  isBlocked,
  isWanted,
  limited,
  numberOf,
  realDay,
  soonestDay,
  urgencyOf,
} from './evaluator.ts';

/** `PROPERTY_RUNS=10` makes every test here ten times as long. */
const TIMES = Number(process.env.PROPERTY_RUNS ?? 1);
const holds = (runs, ...property) =>
  fc.assert(fc.property(...property), { seed: 20260311, numRuns: runs * TIMES });

const scene = clock.chain((moment) =>
  tasksAround(moment.today).map((tasks) => ({ ...moment, tasks })),
);
const inputOf = ({ tasks, today, time, timeZone }) => ({
  todo: tasks.map(({ line }) => line).join('\n'),
  now: `${today}T${time}`,
  timeZone,
});

/** The list alone. Advice takes twenty times as long, so only one test asks for it. */
function draw({ todo, now, timeZone, filter, config, app }) {
  const calendar = calendarFor(timeZone);
  const allowance = { steps: LIMITS.callSteps, outputCharacters: LIMITS.outputCharacters };
  const callbacks = startSession({ now: readMoment(now, calendar), calendar, allowance });
  const file = todo.split('\n').map((line, index) => readTask(line, index + 1));
  const setup = { file, add: [], config, settings: readSettings(filter), app: withDefaults(app) };
  const screen = drawScreen(setup, callbacks);
  expect([...callbacks.failures.values()]).toEqual([]);
  return screen;
}

/** Each row with its task and the heading above it. */
function show(view, given, { ownConfig = '', engine = draw } = {}) {
  const { filter, config = '' } = build(view).built;
  const result = engine({
    ...inputOf(given),
    filter,
    config: `${ownConfig}\n${config}`,
    app: view.app,
  });
  let heading;
  const rows = result.rows.flatMap((row) =>
    'line' in row
      ? { ...row, heading, task: given.tasks[row.line - 1] }
      : ((heading = row.heading), []),
  );
  return { result, rows, tasks: rows.map(({ task }) => task) };
}

test('a view shows what the evaluator says, under any settings and at any moment', () => {
  holds(250, condition, look, scene, (root, rest, given) => {
    const view = { ...rest, query: writeQuery(root) };
    const { result, rows, tasks } = show({ ...view, limit: undefined }, given);
    const wanted = given.tasks
      .filter((task) => isWanted(root, task, given.today, view))
      .filter(
        (task) => !view.blocked || isBlocked(task, given.tasks) === (view.blocked === 'only'),
      );
    expect(new Set(tasks)).toEqual(new Set(wanted));

    const headings = result.rows.flatMap((row) => row.heading ?? []);
    expect(headings).toEqual([...new Set(view.groupBy === 'none' && !view.total ? [] : headings)]);
    expect([...headings, ...rows.map(({ text }) => text)].join('\n')).not.toMatch(/nil/);
    for (const { heading, task } of rows) {
      const name = view.total ? heading.split(', ')[0] : heading;
      if (view.groupBy === 'agenda') expect(name).toBe(agendaHeading(task, given.today));
      if (view.groupBy === 'finished' || view.groupBy === 'created')
        expect(name).toBe(task.dates[view.groupBy] ?? 'No date');
    }
    const cut = view.limit ? show(view, given) : { rows, tasks };
    expect(cut.tasks).toEqual(limited(tasks, view.limit ?? {}));
    for (const { heading } of view.total ? cut.rows : []) {
      const sum = cut.rows
        .filter((row) => row.heading === heading)
        .reduce((all, { task }) => all + (numberOf(task.extensions[view.total]) ?? 0), 0);
      expect(heading.split(', ')[1]).toBe(`${view.total}: ${sum}`);
    }
  });
});

test('the preview of a view has the same rows, and no warning but for a late order', () => {
  holds(25, condition, look, scene, (root, rest, given) => {
    const view = { ...rest, query: writeQuery(root) };
    const { result, rows } = show(view, given, { engine: preview });
    const isExpected = ({ rule }) => rule === 'late-sort' && build(view).built.isOrderLate;
    expect(complaints({ problems: result.problems.filter((one) => !isExpected(one)) })).toEqual([]);
    expect(rows).toEqual(show(view, given).rows);
  });
});

test('leaving out blocked tasks keeps the order and the headings of the others', () => {
  holds(60, look, ownOrder, scene, (rest, own, given) => {
    const order = rest.order.some(isOwnOrder) ? rest.order : [...rest.order, own];
    const view = { ...rest, query: '', order, limit: undefined, total: undefined };
    const all = show({ ...view, blocked: undefined }, given).rows;
    expect(show({ ...view, blocked: 'hide' }, given).rows).toEqual(
      all.filter(({ task }) => !isBlocked(task, given.tasks)),
    );
  });
});

test('the result says that the order is late just where the builder does', () => {
  holds(300, look, (rest) => {
    const { filter, config, isOrderLate } = build({ ...rest, query: '' }).built;
    expect(hasLateOrder(readSettings(filter), config)).toBe(isOrderLate);
  });
});

test('the callbacks in a reader’s config change nothing', () => {
  const config = ['onFilter', 'onSort', 'onGroup', 'onDisplay']
    .map((name) => `function ${name}(t) return #t % 2 == 0 and t:reverse():match("%w+") end`)
    .join('\n');
  holds(40, look, scene, (rest, given) => {
    const view = { ...rest, query: '' };
    expect(show(view, given, { ownConfig: config }).result.rows).toEqual(
      show(view, given).result.rows,
    );
  });
});

test('an order of one’s own puts the tasks in that order', () => {
  const rank = (order, task, today) => {
    if (order.by === 'urgency') return -urgencyOf(task, today);
    if (order.by === 'soonest') return soonestDay(task);
    if (order.by === 'undated')
      return task.dates.due ? Number(task.dates.due.replaceAll('-', '')) : 0;
    if (order.by === 'number')
      return (numberOf(task.extensions[order.extension]) ?? NaN) * (order.reversed ? -1 : 1);
    return order.names.findIndex((name) => task[order.by].includes(name)) + 1 || NaN;
  };
  holds(60, ownOrder, scene, (order, given) => {
    const ranks = show({ query: '', alsoDone: true, order: [order] }, given)
      .tasks.map((task) => rank(order, task, given.today))
      .map((place) => (Number.isNaN(place) ? 1e9 : place + 0));
    expect(ranks).toEqual(ranks.toSorted((a, b) => a - b));
  });
});

test('headings by an extension come in the order of its numbers', () => {
  const todo = ['100', '15', '', '2h', '5', '15'].map((value) => `Do ${value && `est:${value}`}`);
  const { filter } = buildFilter({ query: '', groupBy: { extension: 'est' } });
  const { rows, problems } = preview({ todo: todo.join('\n'), filter });
  expect(rows.flatMap(({ heading }) => heading ?? [])).toEqual(['2h', '5', '15', '100', 'No est']);
  expect(problems).toEqual([]);
});

test('a row ends with the days that are left', () => {
  holds(20, scene, (given) => {
    for (const { text, task } of show({ query: 'due:', rows: { daysLeft: true } }, given).rows) {
      const days = realDay(task.dates.due) - realDay(given.today);
      expect(text.split(' (').at(-1)).toBe(
        days === 0 ? 'today)' : days > 0 ? `${days}d left)` : `${-days}d late)`,
      );
    }
  });
});

test('the reason given for a task agrees with the evaluator', () => {
  holds(50, condition, scene, (root, given) => {
    const { view, condition: tree } = build({ query: writeQuery(root) }).built;
    const [task] = given.tasks;
    const { printed } = preview({
      ...inputOf({ ...given, tasks: [task] }),
      filter: {},
      script: probeScript(view, tree),
    });
    const wanted = isWanted(root, task, given.today, view);
    const { sentence, lines } = verdictOn(view, tree, printed, wanted);
    expect(lines.every(({ holds }) => holds)).toBe(wanted);
    expect(sentence).toMatch(wanted ? /^Shown because it / : /^Left out because it /);
  });
});

test('conditions to query to conditions loses nothing', () => {
  holds(1000, condition, (root) => {
    expect(readQuery(writeQuery(root))).toEqual({ condition: tidy(root) });
  });
});

test('view to script or link to view loses nothing, and an edit is noticed', () => {
  holds(
    150,
    condition,
    look,
    fc.constantFrom(' ', '  ', '\n', '\u00a0', ' \r\n'),
    (root, rest, gap) => {
      const view = { ...rest, query: gap + writeQuery(root).replaceAll(' and ', `${gap}and `) };
      const script = buildFilter(view).filter.LUASCRIPT;
      expect(reopen(script)).toEqual({ view: compact(view), isEdited: false });
      expect(reopen(script.replaceAll('\n', ' \r\n').trim())).toEqual({
        view: compact(view),
        isEdited: false,
      });
      expect(reopen(`${script}x = 1`).isEdited).toBe(true);
      expect(reopen(`x = 1\n${script}`).isEdited).toBe(true);
      expect(viewInLink(new URL(builderPath(view), 'https://example.org').hash)).toEqual(
        compact(view),
      );
    },
  );
});

test('any text gives a view that runs and reads back the same, or an error with a place', () => {
  const pieces =
    `( ) ( ) " ' “ ” @ + * : < = != ! - & | / \\ due t pri est not and or today this week 3d 2026-03 A (B-D) x é 🔥 \ud83d \0 ]]`.split(
      ' ',
    );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc
      .array(fc.constantFrom(...pieces, ' ', ' ', ' ', '\n'), { maxLength: 9 })
      .map((some) => some.join('')),
  );
  holds(600, text, (query) => {
    const { built, problem } = build({ query });
    if (problem)
      return problem.from >= 0 && problem.from < problem.to && problem.to <= query.length;
    expect(readQuery(writeQuery(built.condition))).toEqual({ condition: built.condition });
    expect(
      complaints(preview({ todo: '(A) x é @x +é x:3d due:2026-03-11', filter: built.filter })),
    ).toEqual([]);
  });
});
