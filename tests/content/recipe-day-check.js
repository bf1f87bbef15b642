/** What a recipe meets in a day's use: the app's settings, and one refresh after another. */
import { expect } from 'vitest';
import { calendarFor, readMoment } from '../../src/lib/engine/clock.ts';
import { LIMITS } from '../../src/lib/engine/limits.ts';
import { withDefaults } from '../../src/lib/engine/simpletask/app-settings.ts';
import { readSettings } from '../../src/lib/engine/simpletask/filter.ts';
import { refresh } from '../../src/lib/engine/simpletask/refresh.ts';
import { drawScreen } from '../../src/lib/engine/simpletask/screen.ts';
import { startSession } from '../../src/lib/engine/simpletask/session.ts';
import { readTask, splitLines } from '../../src/lib/engine/todotxt/task.ts';
import { soundRun } from './recipe-checks.js';
import { APPS } from './recipe-inputs.js';
import { DAYTIMES } from './recipe-moments.js';
import { awkwardInput, describeRun, inputOf } from './recipe-runs.js';

const inputsOf = (recipe) => [inputOf(recipe), awkwardInput(recipe, DAYTIMES[0])];

/** What the datestamp must not change in the saved tasks. */
const apartFromStamp = ({ added, today }) =>
  added.map((line) => ({
    priority: readTask(line, 1).priority,
    words: line.split(/\s+/).filter((word) => word && word !== today),
  }));

export function checkSettings(recipe) {
  for (const input of inputsOf(recipe)) {
    const results = APPS.map((app) => soundRun({ ...input, app }, describeRun(input, {}, app)));
    for (const result of results.slice(1))
      expect(apartFromStamp(result), 'the new tasks without a datestamp').toEqual(
        apartFromStamp(results[0]),
      );
  }
}

/** A change to the tasks refreshes twice, so this goes on to a third list. */
export function checkRefresh(recipe) {
  for (const { todo, script, config = '', filter, add = [], now, timeZone } of inputsOf(recipe)) {
    const calendar = calendarFor(timeZone);
    const file = splitLines(todo).map((line, index) => readTask(line, index + 1));
    const callbacks = startSession({
      now: readMoment(now, calendar),
      calendar,
      allowance: {
        steps: LIMITS.callSteps,
        outputCharacters: LIMITS.outputCharacters,
      },
      lineCount: file.length,
    });
    const settings = readSettings(filter, script);
    const screen = drawScreen({ file, add, config, settings, app: withDefaults({}) }, callbacks);
    for (const which of ['second', 'third'])
      expect(refresh(screen, callbacks).rows, `the ${which} refresh`).toEqual(screen.rows);
  }
}
