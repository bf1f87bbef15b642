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
import { compact } from '../../src/lib/builder/view.ts';
import { buildFilter, preview } from '../../src/lib/preview.ts';
import { complaints } from '../support/running.js';
import { clock, condition, look, ownOrder, tasksAround } from './arbitraries.js';
import { agendaHeading, isWanted, limited, numberOf, realDay } from './evaluator.ts';

const holds = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 20260311, numRuns });

const scene = clock.chain((moment) =>
  tasksAround(moment.today).map((tasks) => ({ ...moment, tasks })),
);
const inputOf = ({ tasks, today, time, timeZone }) => ({
  todo: tasks.map(({ line }) => line).join('\n'),
  now: `${today}T${time}`,
  timeZone,
});

/** Each row with its task and the heading above it. */
function show(view, given) {
  const result = preview({ ...inputOf(given), filter: buildFilter(view).filter, app: view.app });
  let heading;
  const rows = result.rows.flatMap((row) =>
    'line' in row
      ? { ...row, heading, task: given.tasks[row.line - 1] }
      : ((heading = row.heading), []),
  );
  return { result, rows, tasks: rows.map(({ task }) => task) };
}

test('a view shows what the evaluator says, cleanly, under any settings and at any moment', () => {
  holds(700, condition, look, scene, (root, rest, given) => {
    const view = { ...rest, query: writeQuery(root) };
    const { result, rows, tasks } = show({ ...view, limit: undefined }, given);
    expect(new Set(tasks)).toEqual(
      new Set(given.tasks.filter((task) => isWanted(root, task, given.today, view))),
    );
    expect(complaints(result)).toEqual([]);

    const headings = result.rows.flatMap((row) => row.heading ?? []);
    expect(headings).toEqual([...new Set(view.groupBy === 'none' ? [] : headings)]);
    expect([...headings, ...rows.map(({ text }) => text)].join('\n')).not.toMatch(/nil/);
    if (view.groupBy === 'agenda')
      for (const { heading, task } of rows) expect(heading).toBe(agendaHeading(task, given.today));
    if (view.limit) expect(show(view, given).tasks).toEqual(limited(tasks, view.limit));
  });
});

test('an order of one’s own puts the tasks in that order', () => {
  const rank = (order, task) => {
    if (order.by === 'undated')
      return task.dates.due ? Number(task.dates.due.replaceAll('-', '')) : 0;
    if (order.by === 'number')
      return (numberOf(task.extensions[order.extension]) ?? NaN) * (order.reversed ? -1 : 1);
    return order.names.findIndex((name) => task[order.by].includes(name)) + 1 || NaN;
  };
  holds(150, ownOrder, scene, (order, given) => {
    const ranks = show({ query: '', order: [order] }, given)
      .tasks.map((task) => rank(order, task))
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
  holds(60, scene, (given) => {
    for (const { text, task } of show({ query: 'due:', rows: { daysLeft: true } }, given).rows) {
      const days = realDay(task.dates.due) - realDay(given.today);
      expect(text.split(' (').at(-1)).toBe(
        days === 0 ? 'today)' : days > 0 ? `${days}d left)` : `${-days}d late)`,
      );
    }
  });
});

test('the reason given for a task agrees with the evaluator', () => {
  holds(150, condition, scene, (root, given) => {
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
  holds(3000, condition, (root) => {
    expect(readQuery(writeQuery(root))).toEqual({ condition: tidy(root) });
  });
});

test('view to script or link to view loses nothing, and an edit is noticed', () => {
  holds(
    500,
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
  holds(5000, text, (query) => {
    const { built, problem } = build({ query });
    if (problem)
      return problem.from >= 0 && problem.from < problem.to && problem.to <= query.length;
    expect(readQuery(writeQuery(built.condition))).toEqual({ condition: built.condition });
    expect(
      complaints(preview({ todo: '(A) x é @x +é x:3d due:2026-03-11', filter: built.filter })),
    ).toEqual([]);
  });
});
