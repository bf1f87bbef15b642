import { describe, expect, test } from 'vitest';
import { stamped } from '../../src/lib/engine/advice/new-tasks.ts';
import { readExercises } from '../../src/lib/build/exercises.ts';
import { exampleInput } from '../../src/lib/guide/example.ts';
import { checkAnswer } from '../../src/lib/guide/exercises/check.ts';
import { luaString } from '../../src/lib/engine/lua/literals.ts';
import { preview } from '../../src/lib/preview.ts';
import { splitLines } from '../../src/lib/engine/todotxt/task.ts';
import { mutantsOf, wideTrials } from './mutants.js';

/** Lua that gives the solution's result on the visible tasks by looking each of them up. */
function hardCoded(exercise) {
  const input = exampleInput({ ...exercise, code: exercise.solution });
  const { rows, added, callbacks, theme, textSize } = preview(input);
  const lines = [...splitLines(input.todo), ...added];
  let heading = '';
  const known = rows.flatMap((row, index) => {
    if ('heading' in row) heading = row.heading;
    if ('heading' in row) return [];
    const values = [heading, row.text, String(1000 + index)].map(luaString);
    return `[${luaString(lines[row.line - 1])}] = { ${values} }`;
  });
  const given = (index) => stamped(exercise.add[index], input.now.slice(0, 10));
  const saved = added.map((text, index) => `[${luaString(given(index))}] = ${luaString(text)}`);
  const bodies = {
    onFilter: 'known[t]',
    onTextSearch: 'known[t]',
    onGroup: 'known[t] and known[t][1] or ""',
    onDisplay: 'known[t] and known[t][2] or t',
    onSort: 'known[t] and known[t][3] or ""',
    onAdd: 'saved[t] or t',
    theme: luaString(theme ?? ''),
    tasklistTextSize: textSize,
  };
  const functions = callbacks.map((name) => `function ${name}(t) return ${bodies[name]} end`);
  return `local known = { ${known} } local saved = { ${saved} } ${functions.join('\n')}`;
}

describe.each(readExercises())('$id', ({ exercise, alsoRight, wrong }) => {
  const verdictOn = (code) => checkAnswer({ ...exercise, code });

  test('the starter fails', () => {
    expect(verdictOn(exercise.code).kind).not.toBe('passed');
  });

  test('the solution passes, with no remark', () => {
    expect(verdictOn(exercise.solution)).toMatchObject({ kind: 'passed' });
    const { problems } = preview(exampleInput({ ...exercise, code: exercise.solution }));
    expect(problems).toEqual([]);
  });

  test.each(alsoRight)('another right answer passes (%#)', (code) => {
    expect(verdictOn(code)).toMatchObject({ kind: 'passed' });
  });

  test.each(wrong)('a near miss fails (%#)', (code) => {
    expect(verdictOn(code).kind).not.toBe('passed');
  });

  test('a mutant of the solution fails, unless it does the same on far more tasks', () => {
    const mutants = mutantsOf(exercise.solution);
    const survivors = mutants.filter(({ code }) => verdictOn(code).kind === 'passed');
    const missed = survivors.flatMap(({ code, slip }) => {
      const verdict = checkAnswer({ ...exercise, code }, wideTrials(exercise));
      return verdict.kind === 'passed' ? [] : `${slip}: ${verdict.task} at ${verdict.now}`;
    });
    expect(missed).toEqual([]);
  });

  test('an answer that only knows the visible tasks fails', () => {
    expect(verdictOn(hardCoded(exercise)).kind).toBe('wrong');
  });
});
