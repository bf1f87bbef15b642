/** Compares a dated recipe with its entry in date-oracles.ts. */
import { expect } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { ORACLES, readPlainTask } from './date-oracles.ts';
import { APPS, valueSets } from './recipe-inputs.js';
import { DAYTIMES, HOURS, MIDNIGHTS } from './recipe-moments.js';
import {
  awkwardInput,
  callbacksOf,
  cleanRun,
  describeRun,
  givenLines,
  tasksShown,
} from './recipe-runs.js';

const byRank = (a, b) => a.map((number, index) => number - b[index]).find(Boolean) ?? 0;

function compare(recipe, oracle, moment, values, app = {}) {
  const input = { ...awkwardInput(recipe, moment, values), app };
  const where = describeRun(moment, values, app);
  const result = cleanRun(input, where);
  const situation = { ...moment, values };
  const agree = (what, actual, wanted) => expect(actual, `${what} ${where}`).toEqual(wanted);

  const lines = [...input.todo.split('\n'), ...result.added];
  const shown = tasksShown(result).map((row) => ({ ...row, source: lines[row.line - 1] }));
  const { HIDEHIDDEN, HIDECOMPLETED } = recipe.filter;
  // Only a recipe that counts what it has shown needs the lines in the app's order.
  const candidates = oracle.counts
    ? tasksShown(preview({ ...input, script: undefined })).map(({ line }) => lines[line - 1])
    : lines;
  const above = [];
  const wanted = candidates.filter((line) => {
    const task = readPlainTask(line);
    const isLeftOut = (HIDEHIDDEN && task.hidden) || (HIDECOMPLETED && task.completed);
    const isShown =
      line.trim() && !isLeftOut && (oracle.onFilter?.(task, situation, above) ?? true);
    if (isShown) above.push(task);
    return isShown;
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
  if (oracle.order) {
    const ranks = shown.map(({ source }) => oracle.order(readPlainTask(source), situation));
    agree('the order', ranks, ranks.toSorted(byRank));
  }
  if (oracle.onAdd) {
    const saved = givenLines(input, moment.today).map((given) => oracle.onAdd(given, situation));
    agree('onAdd', result.added, saved);
  }
  if (oracle.theme) agree('theme', result.theme, oracle.theme(situation));
}

export function checkDates(recipe) {
  const oracle = ORACLES[recipe.id] ?? {};
  const isCovered = (name) => (name === 'onSort' ? 'order' : name) in oracle;
  expect(
    callbacksOf(recipe).filter((name) => !isCovered(name)),
    'the callbacks that date-oracles.ts lacks',
  ).toEqual([]);
  const moments = [...MIDNIGHTS, ...DAYTIMES, ...(oracle.theme ? HOURS : [])];
  for (const values of valueSets(recipe))
    for (const moment of moments) compare(recipe, oracle, moment, values);
  for (const app of APPS.slice(1)) compare(recipe, oracle, DAYTIMES[0], valueSets(recipe)[0], app);
}
