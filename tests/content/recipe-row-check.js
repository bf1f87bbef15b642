/** A recipe with `onDisplay` gives the app's own row, changed only in the way that it promises. */
import { expect } from 'vitest';
import { ORACLES, readPlainTask } from './date-oracles.ts';
import { valueSets } from './recipe-inputs.js';
import { DAYTIMES } from './recipe-moments.js';
import { awkwardInput, cleanRun, describeRun, tasksShown } from './recipe-runs.js';

const CHANGES = {
  'hide-priority': (row, { priority }) => (priority ? row.replace(`(${priority}) `, '') : row),
  'hide-key-value': (row) => row.replace(/ est:\S+/g, ''),
  'shorten-links': (row) => row.replace(/https:\/\/example\.org[\w/%?=]*/gi, 'example.org'),
  'cut-long-text'(row, _, { values: { limit } }) {
    const characters = [...row];
    return characters.length > limit ? `${characters.slice(0, limit).join('')}…` : row;
  },
  'first-line-only'(row) {
    const [first, ...others] = row.split('\x10');
    return others.length > 0 ? `${first.trimEnd()} …` : row;
  },
  'list-emoji': (row, { lists }) =>
    Object.entries({ home: '🏠', phone: '📞', desk: '💻' })
      .flatMap(([list, emoji]) => (lists.includes(list) ? emoji : []))
      .concat(row)
      .join(' '),
  'days-left'(row, task, situation) {
    const note = ORACLES['days-left'].onDisplay(task, situation);
    return note ? `${row} (${note})` : row;
  },
};

const BOTH = [false, true];
const SETUPS = BOTH.flatMap((HIDELISTS) =>
  BOTH.flatMap((HIDETAGS) =>
    BOTH.map((datesOnOwnLine) => ({ HIDELISTS, HIDETAGS, datesOnOwnLine })),
  ),
);

export function checkRows(recipe) {
  const change = CHANGES[recipe.id];
  expect(change, 'its entry in recipe-row-check.js').toBeDefined();
  const [moment] = DAYTIMES;
  for (const { datesOnOwnLine, ...ticks } of SETUPS) {
    const values = {
      ...valueSets(recipe)[0],
      rowLists: ticks.HIDELISTS ? 'Hidden' : 'Shown',
      rowTags: ticks.HIDETAGS ? 'Hidden' : 'Shown',
      rowDates: datesOnOwnLine ? 'Under the row' : 'In the row',
    };
    const input = {
      ...awkwardInput(recipe, moment, values),
      filter: { ...recipe.filter, ...ticks },
      app: { datesOnOwnLine },
    };
    const where = describeRun(moment, values, input.app);
    const lines = input.todo.split('\n');
    const wanted = tasksShown(cleanRun({ ...input, script: undefined }, where)).map(
      ({ line, text }) => change(text, readPlainTask(lines[line - 1]), { ...moment, values }),
    );
    const actual = tasksShown(cleanRun(input, where)).map(({ text }) => text);
    expect(actual, `the rows ${where}`).toEqual(wanted);
  }
}
