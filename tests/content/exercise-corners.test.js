/** Answers that are right on the page's tasks and day, and wrong on some others. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SAMPLE_NOW } from '../../src/content/sample.ts';
import { readExercises } from '../../src/lib/build/exercises.ts';
import { checkAnswer } from '../../src/lib/guide/exercises/check.ts';
import { callback } from '../support/running.js';

const EXERCISES = new Map(readExercises().map(({ id, exercise }) => [id, exercise]));
const DAY = `local function day(n)
  local d = os.date("*t")
  return os.time{ year = d.year, month = d.month, day = d.day + n, hour = 0 }
end\n`;
const verdictOn = (id, body, name = 'onFilter') =>
  checkAnswer({ ...EXERCISES.get(id), code: DAY + callback(name, body) });

test.each([
  [
    'a month of 31 days',
    'dates-this-month',
    'local d = os.date("*t").day return f.due and f.due >= day(1 - d) and f.due <= day(31 - d)',
    { now: /-(02|04|09)-/, task: /due:2026-\d\d-0[123]$/ },
  ],
  [
    'a day of 86,400 seconds',
    'dates-tomorrow',
    'return f.due == day(0) + 86400',
    { now: /^2026-03-29/, task: /due:2026-03-30$/ },
  ],
  [
    'tomorrow as 24 hours from now',
    'dates-tomorrow',
    'return e.due == os.date("%Y-%m-%d", os.time() + 86400)',
    { now: /^2026-03-28T23/ },
  ],
  [
    'a window counted from now',
    'dates-next-week',
    'return f.due and f.due > os.time() and f.due <= os.time() + 7 * 86400',
    { now: /^2026-(03|10)-/ },
  ],
  [
    'a date that does not exist, compared as text',
    'dates-due-by-today',
    'return not f.completed and e.due and e.due <= os.date("%Y-%m-%d")',
    { task: /due:2026-02-30$/ },
  ],
  [
    'a week by its number, at the end of a year',
    'dates-this-week',
    'return f.due and math.abs(f.due - os.time()) < 7 * 86400 and os.date("%Y", f.due) == os.date("%Y") and f.due >= day(-((os.date("*t").wday - 2) % 7)) and f.due < day(7 - (os.date("*t").wday - 2) % 7)',
    { kind: /wrong/ },
  ],
  [
    'a list of spellings',
    'patterns-plain',
    'for _, s in ipairs{ "e-mail", "E-mail", "E-Mail", "E-MAIL", "e-Mail" } do if t:find(s, 1, true) then return true end end',
    { task: /e-mail/i },
  ],
  [
    'an exception for a name that only the answer knows',
    'fields-open',
    'return not f.completed and not f.tags.zebra',
    { task: /^Wrap it \+zebra$/ },
  ],
])('%s fails', (_, id, body, patterns) => {
  const verdict = verdictOn(id, body);
  expect(verdict).toMatchObject({ kind: 'wrong', others: [] });
  for (const [key, pattern] of Object.entries(patterns)) expect(verdict[key]).toMatch(pattern);
});

test('a corner is not judged where the exercise does not name it', () => {
  expect(verdictOn('nil-dots-nesting-undated', 'return e.due == nil').kind).toBe('passed');
});

test('a task on the page is shown as it stands there', () => {
  expect(verdictOn('first-filter-priority', 'return false')).toMatchObject({
    task: '(C) 2026-02-20 Book the train to Ghent @desk @phone +trip due:2026-03-20',
    now: SAMPLE_NOW,
    isMadeUp: false,
    wanted: ['shown'],
    actual: ['left out'],
  });
});

test('a made-up task loses every part that does not matter', () => {
  const verdict = verdictOn(
    'fields-open',
    'return not f.completed or (f.recurrence and f.threshold)',
  );
  expect(verdict.task).toMatch(/^x [^@+(:]+ t:\S+ rec:\S+$/);
});

test('a mistake that takes several tasks comes with the fewest of them', () => {
  const verdict = verdictOn('functions-two-each', 'return f.priority ~= nil');
  expect([verdict.task, ...verdict.others]).toHaveLength(3);
});

test('an error comes with its cause and its task, and a runaway is stopped', () => {
  expect(verdictOn('fields-open', 'return not f.completed and #f.priority > 0')).toMatchObject({
    kind: 'error',
    message: expect.stringContaining('f.priority'),
    task: expect.not.stringMatching(/^\(/),
  });
  expect(verdictOn('fields-open', 'while true do end').message).toMatch(/time limit/);
});

// Model-written and model-labelled, without sight of the checker or the solutions.
test.each(JSON.parse(readFileSync('tests/content/blind-answers.json', 'utf8')))(
  '$id judges a $kind answer: $why',
  ({ id, kind, code }) =>
    expect(checkAnswer({ ...EXERCISES.get(id), code }).kind).toBe(
      kind === 'correct' ? 'passed' : 'wrong',
    ),
);
