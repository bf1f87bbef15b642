/**
 * A field's value is plain text if renaming changes nothing else: an odd name in both the field and
 * the tasks must give what an ordinary name gives, apart from the name.
 */
import { expect } from 'vitest';
import { fieldError } from '../../src/lib/guide/recipe.ts';
import {
  activeSorts,
  readSorts,
  withAllKeys,
  writeSorts,
} from '../../src/lib/engine/simpletask/sort-order.ts';
import { DECOYS, HOSTILE_TEXTS } from './recipe-inputs.js';
import { DAYTIMES } from './recipe-moments.js';
import { awkwardInput, cleanRun, tasksShown } from './recipe-runs.js';

const ORDINARY = 'zqname';
const SORTS_BY_NAME = ['by_context', 'by_project', 'alphabetical'];

export const isTyped = ({ type }) => type !== 'number' && type !== 'choice';

const taskWith = ({ type }, name) =>
  type === 'text' ? `${name} first` : `Named @${name} +${name} ${name}:5 @desk +money`;

function resultOf(recipe, field, value, nameInTasks) {
  const input = awkwardInput(recipe, DAYTIMES[0], { [field.name]: value });
  // Another name would rightly move a task under these keys.
  const sorts = activeSorts(readSorts(recipe.filter.SORTS ?? '')).filter(
    ({ key }) => !SORTS_BY_NAME.includes(key),
  );
  const result = cleanRun(
    {
      ...input,
      todo: [input.todo, ...[...DECOYS, nameInTasks].map((name) => taskWith(field, name))].join(
        '\n',
      ),
      filter: { ...recipe.filter, SORTS: writeSorts(withAllKeys(sorts)) },
    },
    `with ${JSON.stringify(value)} as ${field.name}`,
  );
  return [
    ...tasksShown(result).map(({ line, heading, text }) => `${line} [${heading}] ${text}`),
    ...result.added,
  ];
}

export function checkPlainText(recipe, field) {
  const ordinary = resultOf(recipe, field, ORDINARY, ORDINARY);
  // Otherwise the comparisons below would prove nothing.
  expect(resultOf(recipe, field, 'zqother', ORDINARY), `the effect of ${field.name}`).not.toEqual(
    ordinary,
  );

  for (const value of HOSTILE_TEXTS.filter((text) => !fieldError(field, text))) {
    const isOneWord = /^\S+$/.test(value);
    const actual = resultOf(recipe, field, value, isOneWord ? value : ORDINARY);
    if (!isOneWord) continue;
    expect(actual, `${JSON.stringify(value)} as plain text`).toEqual(
      ordinary.map((row) => row.replaceAll(ORDINARY, () => value)),
    );
  }
}
