import { describe, expect, test, vi } from 'vitest';
import { LIMITS } from '../../src/lib/engine/limits.ts';
import { run } from '../../src/lib/engine/run.ts';
import { manyTasks } from '../support/many-tasks.js';
import { RUNAWAYS } from '../support/runaways.js';
import { callback, complaints, onSample } from '../support/running.js';

describe('a runaway script is stopped by a limit that the error names', () => {
  test.each(RUNAWAYS)('$name', ({ script, limit }) => {
    const { problems } = onSample({ script });
    expect(problems).toMatchObject([
      { severity: 'error', rule: 'limit', message: expect.stringMatching(limit) },
    ]);
    expect(onSample({ script: 'print(1)' }).printed).toBe('1\n');
  });

  test('and the error points at the loop', () => {
    expect(onSample({ config: '\n\nwhile true do end' }).problems[0].places).toMatchObject([
      { source: 'config', line: 3 },
    ]);
  });
});

describe('the speed of the device', () => {
  const counting = (count) => onSample({ script: `for i = 1, ${count} do end print("done")` });
  /** Each look at the clock finds it so much later. */
  function withClock(stepMs, action) {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += stepMs));
    try {
      return action();
    } finally {
      clock.mockRestore();
    }
  }

  test.each([0, 3])('does not move the limit (%d ms between checks)', (stepMs) => {
    withClock(stepMs, () => {
      expect(counting(LIMITS.callSteps - 5000).printed).toBe('done\n');
      expect(counting(LIMITS.callSteps + 5000).problems[0].message).toMatch(/12,000,000 steps/);
    });
  });

  test('is named, and the script is not blamed, where the clock stops a run', () => {
    const [{ rule, message }] = withClock(1000, () => counting(1e6)).problems;
    expect(rule).toBe('limit');
    expect(message).toMatch(/this device did not finish it in 20 seconds.*may still be right/);
  });
});

describe('sizes', () => {
  test('200,000 tasks in a file of over 20 MB run, with every callback', () => {
    const todo = manyTasks(200_000, ' and some more words to make the line as long as a wordy one');
    const script = ['onFilter', 'onGroup', 'onSort', 'onDisplay']
      .map((name) =>
        callback(
          name,
          { onFilter: 'return true', onDisplay: 'return t' }[name] ?? 'return f.priority or "-"',
        ),
      )
      .join('\n');
    const result = onSample({ todo, script, filter: { SORTS: 'by_lua' } });
    expect(todo.length).toBeGreaterThan(20e6);
    expect(complaints(result)).toEqual([]);
    expect(result.rows).toHaveLength(200_004);
  });

  test('a loop in an xpcall handler is stopped in the config, where the handler is called', () => {
    const { problems } = onSample({ config: 'xpcall(error, function() while true do end end)' });
    expect(problems).toMatchObject([{ rule: 'limit' }]);
  });

  test('a check-up asks onDisplay about a sample, and still finds its error and the true count', () => {
    const input = {
      todo: `${manyTasks(3000)}\nDig est:long`,
      script: callback('onDisplay', 'print() return t .. (e.est or 0) * 60'),
    };
    const [whole, sampled] = [run(input).result, run(input, { samplesRows: true }).result];
    expect(sampled.printed.length).toBeLessThanOrEqual(60);
    expect(sampled.rows).toHaveLength(whole.rows.length);
    expect(complaints(sampled)).toEqual(complaints(whole));
    expect(complaints(sampled)).toMatchObject([{ severity: 'error' }]);
  });

  test('a file that is remembered gives what it gives when read afresh, whatever the sort and the new tasks', () => {
    const todo = manyTasks(400);
    const inputs = [
      {},
      { filter: { SORTS: '-!by_prio' } },
      { add: ['(A) Dig'] },
      { add: ['Sow'] },
      { app: { caseSensitiveSort: false } },
      { now: '2031-01-01T10:00', filter: { SORTS: 'in_future\nby_prio' } },
      { filter: { SORTS: 'in_future\nby_prio' } },
    ];
    const remembered = inputs.map((input) => onSample({ todo, ...input }).rows);
    const afresh = inputs.map(
      (input) => (onSample({ todo: manyTasks(201) }), onSample({ todo, ...input }).rows),
    );
    expect(remembered).toEqual(afresh);
  });

  test('a table of 300,000 numbers and a thousand nested calls are within bounds', () => {
    const script =
      'local t = {} for i = 1, 3e5 do t[i] = i end local function depth(n) return n > 0 and 1 + depth(n - 1) or 0 end print(#t, depth(1000))';
    expect(onSample({ script }).printed).toBe('300000\t1000\n');
  });

  test.each([
    [{ todo: '\n'.repeat(LIMITS.lines + 1) }, /size limit of 500,000 lines/],
    [{ todo: 'x'.repeat(LIMITS.todoCharacters + 1) }, /size limit of 50 MB/],
    [{ script: ' '.repeat(LIMITS.codeCharacters + 1) }, /size limit of 500,000 characters/],
  ])('too large an input is refused (%#)', (input, message) => {
    expect(onSample(input).problems).toMatchObject([
      { rule: 'limit', message: expect.stringMatching(message) },
    ]);
  });
});

describe('the sandbox', () => {
  test('has no way to JavaScript', () => {
    expect(
      onSample({ script: 'print(js, window, process, debug, rawget(package, "loadlib"))' }).printed,
    ).toBe('nil\tnil\tnil\tnil\tnil\n');
  });

  test('loads no binary chunk', () => {
    const result = onSample({ script: 'print((load("\\27LuaS\\0", "b", "b")))' });
    expect(result.printed).toBe('nil\n');
    expect(result.problems).toMatchObject([{ rule: 'differs-on-phone' }]);
  });

  test('keeps nothing from one run for the next', () => {
    onSample({
      config:
        'left = 1 string.upper = nil getmetatable("").__index = {} math.pi = 3 math.randomseed(9)',
    });
    expect(onSample({ script: 'print(rawget(_G, "left"), ("a"):upper(), math.pi)' }).printed).toBe(
      'nil\tA\t3.1415927\n',
    );
  });
});

test.each([
  [{ timeZone: 'Mars/Olympus' }, /“Mars\/Olympus” is not a time zone/],
  [{ now: '11/03/2026' }, /“11\/03\/2026” is not a date/],
  [{ now: '2026-02-30T10:00' }, /is not a date/],
])('a bad clock is named (%j)', (input, message) => {
  expect(onSample(input).problems).toMatchObject([
    { severity: 'error', rule: 'bad-input', message: expect.stringMatching(message) },
  ]);
});

test.each([
  [undefined, /`input` must be an object/],
  [{}, /`todo` must be a string.*missing/],
  [{ todo: ['Buy milk'] }, /`todo` must be a string.*an array/],
  [{ todo: new Uint8Array(2) }, /`todo` must be a string.*bytes/],
  [{ todo: '', script: 5 }, /`script` must be a string.*a number/],
  [{ todo: '', add: 'Buy milk' }, /`add` must be an array of strings/],
])('an argument of the wrong type is named (%j)', (input, message) => {
  expect(run(input).result.problems).toMatchObject([
    { severity: 'error', rule: 'bad-input', message: expect.stringMatching(message) },
  ]);
});
