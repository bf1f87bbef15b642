import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { preview } from '../../src/lib/preview.ts';
import { dateWords } from '../../src/lib/engine/simpletask/date-words.ts';
import { RECORDED } from '../support/recorded.js';
import { callback, onSample } from '../support/running.js';

test.each([
  ['2026-03-13', '2026-03-13'],
  ['2026-03-12', 'tomorrow'],
  ['2026-03-11', 'today'],
  ['2026-03-10', 'yesterday'],
  ['2026-03-05', '6 days ago'],
  ['2026-03-04', 'last week'],
  ['2026-02-09', '4 weeks ago'],
  ['2026-02-08', 'last month'],
  ['2025-03-12', '11 months ago'],
  ['2025-03-11', 'last year'],
  ['2023-01-01', '3 years ago'],
])('under a row, %s reads “%s”', (date, words) => {
  expect(dateWords({ due: date, threshold: date, created: date }, '2026-03-11')).toEqual({
    due: `Due: ${words}`,
    threshold: `T: ${words}`,
    created: words,
  });
});

test('without their own line, no dates are under a row', () => {
  const { rows } = onSample({
    todo: '2026-01-01 Dig due:2026-03-12',
    app: { datesOnOwnLine: false },
  });
  expect(rows[1]).toEqual({ line: 1, text: 'Dig due:2026-03-12' });
});

test('the search splits at a no-break space', () => {
  expect(onSample({ filter: { query: 'mum\u00a0call' } }).rows[1].text).toMatch(/^Call Mum/);
});

describe('state in the config', () => {
  const rulesOf = (input) => onSample(input).problems.map(({ rule }) => rule);

  test('is reported if it tells only at the second of two refreshes', () => {
    const config = `local n = 0 ${callback('onFilter', 'n = n + 1 return n <= 50')}`;
    expect(rulesOf({ config, script: '' })).toEqual(['config-state']);
  });

  test.each([
    {
      config: 'seen = {}',
      script: `seen = {} ${callback('onFilter', 'seen[#seen + 1] = t return #seen < 3')}`,
    },
    {
      config: 'cache = {}',
      script: callback('onDisplay', 'cache[t] = cache[t] or t:lower() return cache[t]'),
    },
  ])('is not reported where the next list is the same: $script', (input) => {
    expect(rulesOf(input)).toEqual([]);
  });
});

test('a ticked name with a space is a warning whose fix finds the tasks', () => {
  const [{ severity, fix }] = onSample({ filter: { CONTEXTS: 'work\n phone' } }).problems;
  expect({ severity, filter: fix.filter }).toEqual({
    severity: 'warning',
    filter: { CONTEXTS: 'work\nphone' },
  });
});

test('the order of runs never matters', () => {
  const broken = [
    '```lua\nreturn',
    '“',
    '$',
    '"open',
    '--[[',
    '0x',
    'goto a',
    'return 1 2',
    'x = = 1',
  ];
  const inputs = [
    ...broken.map((script) => ({ ...RECORDED[0].input, script })),
    ...RECORDED.map(({ input }) => input),
  ];
  const index = fc.oneof(fc.nat(broken.length - 1), fc.nat(inputs.length - 1));
  const first = new Map();
  fc.assert(
    fc.property(fc.array(index, { minLength: 2, maxLength: 6 }), (order) => {
      for (const at of order) {
        const result = preview(inputs[at]);
        if (!first.has(at)) first.set(at, result);
        expect(result).toEqual(first.get(at));
      }
    }),
    { seed: 20260311, numRuns: 300 },
  );
});

test('`xpcall` calls its handler in the config, and not in a script', () => {
  const code = 'print(xpcall(error, function() return "handled" end, "x"))';
  expect(onSample({ config: code }).printed).toBe('false\thandled\n');
  expect(onSample({ script: code }).printed).toMatch(/^false\t.*x\n$/);
});
