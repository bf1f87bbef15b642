import { describe, expect, test } from 'vitest';
import { stepThrough } from '../../src/lib/engine/explain/step-through.ts';
import { explain, preview } from '../../src/lib/preview.ts';
import { run } from '../../src/lib/engine/run.ts';
import { RECORDED } from '../support/recorded.js';
import { callback } from '../support/running.js';

const BASE = {
  todo: 'Rake @yard due:2026-03-10\nNap\nx Done',
  now: '2026-03-11T10:30',
  timeZone: 'UTC',
};
const ofFilter = (body, line, more) =>
  explain({ ...BASE, script: callback('onFilter', body), ...more }, line);
const stepsOf = ({ calls: [{ steps }] }) => steps.map(({ code, value }) => `${code} → ${value}`);

test('the steps are those that ran, in order, with their places', () => {
  const explained = ofFilter('return f.lists.yard or f.tags.x', 1);
  expect(stepsOf(explained)).toEqual([
    'f.lists → { yard = true }',
    'f.lists.yard → true',
    'f.lists.yard or f.tags.x → true',
    'return f.lists.yard or f.tags.x → true',
  ]);
  const [{ steps, functions }] = explained.calls;
  expect(steps[1].place).toEqual({ source: 'script', line: 2, column: 9, length: 12 });
  expect(functions[0].lines[1].parts.filter(({ mark }) => mark)).toEqual([
    { text: 'f.lists.yard', mark: 'decided' },
    { text: 'f.tags.x', mark: 'skipped' },
  ]);
});

test.each([
  [
    'return f.lists.yard or f.tags.x',
    1,
    'Shown because `f.lists.yard` is true, so Lua skipped the part after `or`.',
  ],
  [
    'return f.due and f.due > 0',
    2,
    'Left out because `f.due` is nil, so Lua skipped the part after `and`.',
  ],
  [
    'if f.completed then return false end return true',
    3,
    'Left out because `f.completed` is true.',
  ],
  ['local late = e.due == "x" return not late', 1, 'Shown because `e.due == "x"` is false.'],
  ['return f.priority == "A" or "B"', 2, 'Shown because `"B"` counts as true.'],
  [
    'if f.due then return true end',
    2,
    'Left out because `f.due` is nil. `onFilter` ended without a `return`, so it returns `nil`.',
  ],
  [
    'return f.due < 5',
    2,
    '`onFilter` stopped with an error on line 2, just after `f.due` was nil. The app shows no message. It shows the task.',
  ],
  [
    'local ok = false for _, n in ipairs({ "yard", "x" }) do if f.lists[n] then ok = true end end return ok',
    1,
    'Shown because `f.lists["yard"]` is true.',
  ],
  [
    'local ok = false for _, n in ipairs({ "yard", "x" }) do if f.lists[n] then ok = true end end return ok',
    2,
    'Left out because `f.lists["yard"]` is nil and `f.lists["x"]` is nil.',
  ],
  ['if f.priority then print(t) end return true', 2, 'Shown because `onFilter` returns true.'],
  ['if f.due then return false else return true end', 2, 'Shown because `f.due` is nil.'],
  [
    'local function on(n) return f.lists[n] end return on("x") or on("yard") or on("y")',
    1,
    'Shown because `f.lists["yard"]` is true in `on("yard")`, so Lua skipped the part after `or`.',
  ],
  [
    'return (f.lists.yard or f.lists.x) and f.due',
    1,
    'Shown because `f.lists.yard` is true (so Lua skipped the part after `or`) and `f.due` is the date 2026-03-10.',
  ],
  [
    'local ok, late = pcall(function() return f.due < 5 end) return ok and late',
    2,
    'Left out because `ok` is false, so Lua skipped the part after `and`.',
  ],
  ['return t:find("ake")', 1, 'Shown because `t:find("ake")` is 2.'],
  [
    'if f.lists.work then return f.due else return f.completed end',
    2,
    'Left out because `f.lists.work` is nil and `f.completed` is false.',
  ],
  [
    'for name in pairs(f.lists) do if name == "x" then goto next end if name == "yard" then return true end ::next:: end',
    1,
    'Shown because `name == "yard"` is true.',
  ],
  [
    'return e.size .. (f.priority or "")',
    2,
    '`onFilter` stopped with an error on line 2, just after `e.size` was nil. The app shows no message. It shows the task.',
  ],
  [
    'return helper(f.due)',
    2,
    '`onFilter` stopped with an error on line 2. The app shows no message. It shows the task.',
  ],
])('%s, on line %i: %s', (body, line, sentence) => {
  expect(ofFilter(body, line).sentence).toBe(sentence);
});

test('a helper is followed into the config', () => {
  const { sentence, calls } = ofFilter('return outside(f)', 1, {
    config: 'function outside(task)\n  return task.lists.yard\nend',
  });
  expect(sentence).toBe('Shown because `task.lists.yard` is true in `outside(f)`.');
  expect(calls[0].steps[1].place).toMatchObject({ source: 'config', line: 2 });
  expect(calls[0].functions.map(({ source }) => source)).toEqual(['script', 'config']);
});

test('an error is placed in the config, or above the callback', () => {
  const config = 'function late(f)\n\n  return f.due < 5\nend';
  expect(ofFilter('return late(f)', 2, { config }).sentence).toContain(
    'on line 3 of the Lua config, just after `f.due` was nil in `late`',
  );
  const script = `local day = os.time({})\n${callback('onFilter', 'return false')}`;
  expect(explain({ ...BASE, script }, 1).sentence).toContain(
    'the script stopped with an error on line 1',
  );
});

test('a heading that is built in a local has the test that set it for its reason', () => {
  const script = callback(
    'onGroup',
    'local h = "Other" if f.lists.yard then h = "Yard" end return h',
  );
  expect([1, 2].map((line) => explain({ ...BASE, script }, line).calls[0].sentence)).toEqual([
    'Its heading is “Yard” because `f.lists.yard` is true.',
    'Its heading is “Other” because `f.lists.yard` is nil.',
  ]);
});

test('a sort key, a heading and a row are explained too', () => {
  const script = ['onSort', 'onGroup', 'onDisplay']
    .map((name) => callback(name, 'return e.due or "None"'))
    .join('\n');
  expect(
    explain({ ...BASE, script, filter: { SORTS: 'by_lua' } }, 2).calls.map(
      ({ sentence }) => sentence,
    ),
  ).toEqual([
    'Its sort key is “None” because `e.due` is nil.',
    'Its heading is “None” because `e.due` is nil.',
    'Its row is “None” because `e.due` is nil.',
  ]);
});

test.each([
  [{ HIDECOMPLETED: true }, 3, /completed, and “Show completed tasks” is not ticked/],
  [{ CONTEXTS: 'home' }, 1, /List tab. Ticked there: home. This task has yard/],
])('a task that %j removes never reaches the script', (filter, line, sentence) => {
  expect(ofFilter('return true', line, { filter })).toEqual({
    shown: false,
    sentence: expect.stringMatching(sentence),
    calls: [],
  });
});

test('a counter has the value that it had when the task came by', () => {
  const script = `local n = 0 ${callback('onFilter', 'n = n + 1 return n <= 1')}`;
  const explained = explain({ ...BASE, script, filter: { SORTS: 'file_order' } }, 3);
  expect([explained.shown, stepsOf(explained)[2]]).toEqual([false, 'n = n + 1 → 3']);
});

test('a long loop is cut short with a count, and keeps its end', () => {
  const explained = ofFilter('local n = 0 for i = 1, 5000 do n = n + 1 end return n', 1);
  const [{ steps, omitted }] = explained.calls;
  expect([steps.length, steps.length + omitted, stepsOf(explained).at(-1)]).toEqual([
    250,
    15_003,
    'return n → 5000',
  ]);
});

test.each([0, 99, 1.5, NaN])('line %s is no task', (line) => {
  expect(ofFilter('return true', line)).toMatchObject({ shown: false, calls: [] });
});

test('tracing gives the answer of the real run, for every recorded script', () => {
  let compared = 0;
  for (const { name, input } of RECORDED.filter(({ input }) => /onFilter/.test(input.script))) {
    const { shown, calls } = explain(input, 1);
    expect(shown, name).toBe(preview(input).rows.some((row) => row.line === 1));
    const call = calls.find(
      ({ callback, sentence }) =>
        callback === 'onFilter' && !/error|without a `return`/.test(sentence),
    );
    if (!call || call.steps.length === 0) continue;
    expect(!/^(?:nil|false)\b/.test(call.steps.at(-1).value), name).toBe(shown);
    compared++;
  }
  expect(compared).toBeGreaterThan(200);
});

describe('stepping', () => {
  const stepping = (script) => stepThrough(run({ ...BASE, script }).finished);
  const shorten = ({ line, variables, printed }) =>
    [
      line,
      ...variables.map(({ name, value }) => `${name}=${value.text ?? value.entries.length}`),
      printed.trim(),
    ]
      .join(' ')
      .trim();

  test('shows the tables as they stand after each line', () => {
    expect(
      stepping('local a = {}\nfor i = 1, 2 do\n  a[i] = i\nend\nprint(#a)').frames.map(shorten),
    ).toEqual(['1 a=0', '2 a=0 i=1', '3 a=1 i=1', '2 a=1 i=2', '3 a=2', '5 a=2 2']);
  });

  test('counts what it leaves out, and ends at the real end', () => {
    const { frames, omitted } = stepping('local n = 0\nfor i = 1, 1000 do\n  n = n + 1\nend');
    expect([frames.length + omitted, frames.at(-1).variables[0].value.text]).toEqual([
      2001,
      '1000',
    ]);
  });
});
