/** The checks that need no knowledge of a recipe's purpose. Each throws if the recipe fails it. */
import { expect } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { exportedFilter } from '../../src/lib/engine/simpletask/filter-export.ts';
import { readTask } from '../../src/lib/engine/todotxt/task.ts';
import { valueSets } from './recipe-inputs.js';
import { DAYTIMES, MIDNIGHTS } from './recipe-moments.js';
import {
  awkwardInput,
  cleanRun,
  describeRun,
  givenLines,
  inputOf,
  outcome,
} from './recipe-runs.js';

export function checkStated(recipe) {
  const { rows, added, theme, textSize, callbacks, problems } = preview(inputOf(recipe));
  const has = (...names) => names.some((name) => callbacks.includes(name));
  const stated = recipe.expect;
  const states = (key) => stated.rows?.some((row) => row[key] !== undefined);

  const statedRows = rows.flatMap((row) => {
    if ('heading' in row)
      return has('onGroup') || states('heading') ? { heading: row.heading } : [];
    const hasText = has('onDisplay') || stated.rows?.some(({ line }) => line === row.line);
    return hasText ? { line: row.line, text: row.text } : row.line;
  });
  const changesRows = has('onFilter', 'onGroup', 'onSort', 'onDisplay', 'onTextSearch');
  expect(stated, 'the stated result').toEqual({
    rows: changesRows || stated.rows ? statedRows : undefined,
    added: has('onAdd') ? added : undefined,
    theme,
    textSize,
  });
  expect(Object.values(stated).flat(), 'the stated result').not.toEqual([]);
  expect(
    problems.map(({ message }) => message),
    'problems on its page, notes too',
  ).toEqual([]);
}

/** A `key:value` may be given another value, and an open task may gain a priority. */
function checkSaved(typed, given, saved) {
  const words = (line) => line.split(/\s+/).filter(Boolean);
  const stem = (word) => word.replace(/^due:[^:]+$/i, 'due:');
  const remaining = words(saved).map(stem);
  for (const word of words(typed).map(stem)) {
    expect(remaining, `the words of "${typed}"`).toContain(word);
    remaining.splice(0, remaining.indexOf(word) + 1);
  }
  const [before, after] = [readTask(given, 1), readTask(saved, 1)];
  const { completed, completiondate, createdate } = before;
  const priority = before.priority ?? (completed ? undefined : after.priority);
  expect(after, `the front of "${typed}"`).toMatchObject({
    completed,
    completiondate,
    createdate,
    priority,
  });
}

export function soundRun(input, where) {
  const result = cleanRun(input, where);
  const broken = result.rows
    .map((row) => row.heading ?? row.text)
    .filter((text) => /\bnil\b/.test(text) || !text.isWellFormed());
  expect(broken, `"nil" or half an emoji ${where}`).toEqual([]);
  givenLines(input, result.today).forEach((given, index) =>
    checkSaved(input.add[index], given, result.added[index]),
  );
  return result;
}

const BACKWARDS = `do
  local forwards = next
  function next(keys, after)
    local before
    for key in forwards, keys do
      if key == after then break end
      before = key
    end
    if before == nil then return nil end
    return before, keys[before]
  end
  function pairs(keys) return next, keys, nil end
end
`;

export function checkAwkward(recipe) {
  for (const moment of MIDNIGHTS) {
    const input = awkwardInput(recipe, moment);
    const where = describeRun(moment);
    const result = soundRun(input, where);
    const backwards = preview({ ...input, config: BACKWARDS + (input.config ?? '') });
    expect(outcome(backwards), `the key order ${where}`).toEqual(outcome(result));
  }
}

export function checkExtremes(recipe) {
  for (const values of valueSets(recipe))
    soundRun(awkwardInput(recipe, DAYTIMES[0], values), describeRun(DAYTIMES[0], values));
}

/** The config's top level runs once, so a clock read there would go stale. */
export function checkFreshClock(recipe) {
  const input = inputOf(recipe);
  const config = `local clock = os os = nil\n${input.config}\nos = clock`;
  cleanRun({ ...input, config }, 'without a clock at start-up');
}

export function checkExport(recipe) {
  for (const input of [inputOf(recipe), awkwardInput(recipe, DAYTIMES[0])]) {
    const { script, ...rest } = input;
    const filter = JSON.parse(JSON.stringify(exportedFilter(recipe.filter, script)));
    const imported = cleanRun({ ...rest, filter }, 'as an imported filter');
    expect(outcome(imported), 'the imported filter').toEqual(outcome(preview(input)));
  }
}
