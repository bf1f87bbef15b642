/** Compares a dated recipe with its entry in date-oracles.ts. */
import { expect } from 'vitest';
import { ORACLES, readPlainTask } from './date-oracles.ts';
import { valueSets } from './recipe-inputs.js';
import { DAYTIMES, HOURS, MIDNIGHTS } from './recipe-moments.js';
import { awkwardInput, callbacksOf, cleanRun, describeRun, tasksShown } from './recipe-runs.js';

const byRank = (a, b) => a.map((number, index) => number - b[index]).find(Boolean) ?? 0;

function compare(recipe, oracle, moment, values) {
  const input = awkwardInput(recipe, moment, values);
  const where = describeRun(moment, values);
  const result = cleanRun(input, where);
  const situation = { ...moment, values };
  const agree = (what, actual, wanted) => expect(actual, `${what} ${where}`).toEqual(wanted);

  const lines = [...input.todo.split('\n'), ...result.added];
  const shown = tasksShown(result).map((row) => ({ ...row, source: lines[row.line - 1] }));
  const { HIDEHIDDEN, HIDECOMPLETED } = recipe.filter;
  const wanted = lines.filter((line) => {
    const task = readPlainTask(line);
    const isLeftOut = (HIDEHIDDEN && task.hidden) || (HIDECOMPLETED && task.completed);
    return line.trim() && !isLeftOut && (oracle.onFilter?.(task, situation) ?? true);
  });
  agree('the tasks shown', shown.map(({ source }) => source).sort(), wanted.sort());

  const perRow = (name, read) =>
    agree(
      name,
      shown.map((row) => [row.source, read(row)]),
      shown.map(({ source }) => [source, oracle[name](readPlainTask(source), situation)]),
    );
  if (oracle.onGroup) perRow('onGroup', ({ heading }) => heading);
  if (oracle.onDisplay) perRow('onDisplay', ({ text }) => / \(([^()]*)\)$/.exec(text)?.[1]);
  if (oracle.onSort) {
    const ranks = shown.map(({ source }) => oracle.onSort(readPlainTask(source)));
    agree('onSort', ranks, ranks.toSorted(byRank));
  }
  if (oracle.onAdd) {
    const saved = input.add.map((typed) => oracle.onAdd(typed, situation));
    agree('onAdd', result.added, saved);
  }
  if (oracle.theme) agree('theme', result.theme, oracle.theme(situation));
}

export function checkDates(recipe) {
  const oracle = ORACLES[recipe.id] ?? {};
  expect(Object.keys(oracle).sort(), 'the callbacks that date-oracles.ts covers').toEqual(
    callbacksOf(recipe).sort(),
  );
  const moments = [...MIDNIGHTS, ...DAYTIMES, ...(oracle.theme ? HOURS : [])];
  for (const values of valueSets(recipe))
    for (const moment of moments) compare(recipe, oracle, moment, values);
}
