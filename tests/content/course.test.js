import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FIRST_SCRIPT, SHEET_TASK, SNIPPETS } from '../../src/content/cheat-sheet.ts';
import { readCourse } from '../../src/lib/build/course.ts';
import { readExercises } from '../../src/lib/build/exercises.ts';
import { daysUntil, midnight } from '../../src/lib/builder/snippets/dates.ts';
import { callback, onSample } from '../support/running.js';

describe('the project', () => {
  const { lessons } = readCourse().find(({ id }) => id === 'project');
  const written = readExercises();
  const steps = lessons
    .flatMap(({ exercises }) => exercises)
    .map((step) => written.find(({ id }) => id === step).exercise);

  test('each step starts from the solution before it', () => {
    const solutions = steps.map(({ solution }) => solution);
    expect(steps.map(({ code }) => code)).toEqual(['', ...solutions.slice(0, -1)]);
  });

  test('the last lesson shows the last solution, with the shared date helpers', () => {
    const { solution } = steps.at(-1);
    const file = `src/content/docs/${lessons.at(-1).page.slice(0, -1)}.mdx`;
    expect(readFileSync(file, 'utf8')).toContain(solution);
    expect(solution).toContain(`${midnight}\n\n${daysUntil}`);
  });
});

describe('the cheat sheet', () => {
  const GIVEN = `${midnight}\n${daysUntil}\nlocal n, a = 7, { "tea", "jam" }`;
  const run = (body) =>
    onSample({ todo: SHEET_TASK, script: `${GIVEN}\n${callback('onFilter', body)}` });

  test('its script shows its task', () => {
    const { rows, problems } = onSample({ todo: SHEET_TASK, script: FIRST_SCRIPT });
    expect(problems).toEqual([]);
    expect(rows.at(-1)).toMatchObject({ line: 1 });
  });

  test.each(Object.values(SNIPPETS).flat())('$code', ({ code, gives }) => {
    const isStatement = /^(?:local|if|for|--)/.test(code);
    const lua = isStatement ? code.replaceAll('…', '') : `log(print_table({ ${code} }))`;
    const { logs, problems } = run(`${lua}\nlog("ran")`);
    expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(logs).toContain('ran');
    if (gives) expect(logs[0]).toBe(run(`log(print_table({ ${gives} }))`).logs[0]);
  });
});
