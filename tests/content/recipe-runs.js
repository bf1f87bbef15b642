/** Running a recipe, and reading what came of it. */
import { expect } from 'vitest';
import { exampleInput } from '../../src/lib/guide/example.ts';
import { fillRecipe } from '../../src/lib/guide/recipe.ts';
import { preview } from '../../src/lib/preview.ts';
import { withDatestamp } from './date-oracles.ts';
import { AWKWARD_NEW_TASKS, awkwardTasks } from './recipe-inputs.js';

export const inputOf = (recipe, values) =>
  exampleInput({ ...recipe, code: fillRecipe(recipe, values) });

export const callbacksOf = (recipe) => preview(inputOf(recipe)).callbacks;

export function awkwardInput(recipe, { now, timeZone, today }, values) {
  const reach = recipe.fields
    .filter(({ type }) => type === 'number')
    .map((field) => Number(values?.[field.name] ?? field.default));
  return {
    ...inputOf(recipe, values),
    todo: awkwardTasks(today, reach).join('\n'),
    add: recipe.add && AWKWARD_NEW_TASKS,
    now,
    timeZone,
  };
}

/** Fails on any error or warning. */
export function cleanRun(input, where) {
  const result = preview(input);
  const raised = result.problems.filter(({ severity }) => severity !== 'note');
  expect(
    raised.map(({ rule, message }) => `${rule}: ${message}`),
    `problems ${where}`,
  ).toEqual([]);
  return result;
}

/** The new tasks as `onAdd` gets them. */
export const givenLines = ({ add = [], app }, today) =>
  add.map((typed) => (app.datestamp === false ? typed : withDatestamp(typed, today)));

export const outcome = ({ rows, added, theme, textSize }) => ({ rows, added, theme, textSize });

/** The task rows, each with the heading that it stands under. */
export function tasksShown({ rows }) {
  let heading = '';
  return rows.flatMap((row) => {
    if ('line' in row) return [{ line: row.line, text: row.text, heading }];
    heading = row.heading;
    return [];
  });
}

export const describeRun = ({ now, timeZone }, values = {}, app = {}) =>
  `at ${now} in ${timeZone} with ${JSON.stringify({ ...values, ...app })}`;
