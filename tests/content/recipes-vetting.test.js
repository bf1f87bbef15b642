/** The checks are worth something only if a wrong recipe fails them. */
import { describe, expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { addDays } from './date-oracles.ts';
import { checkAwkward, checkExtremes, checkFreshClock, checkStated } from './recipe-checks.js';
import { checkDates } from './recipe-date-check.js';
import { checkPlainText } from './recipe-field-check.js';
import { CLOCK_CHANGES, MIDNIGHTS, startOfDay } from './recipe-moments.js';

const recipes = readRecipes();
const changed = (id, changes) => ({ ...recipes.find((recipe) => recipe.id === id), ...changes });
const callback = (name, body) => `function ${name}(t, f, e) ${body} end`;
const checkFirstField = (recipe) => checkPlainText(recipe, recipe.fields[0]);

describe('a wrong recipe is caught', () => {
  test.each([
    {
      mistake: 'next(f.lists) as a heading',
      id: 'no-headings',
      code: callback('onGroup', 'return next(f.lists)'),
      check: checkAwkward,
      complaint: /^problems/,
    },
    {
      mistake: 'next(f.lists) as a heading, with a default and a matching sort',
      id: 'group-by-all-lists',
      code: `${callback('onGroup', 'return next(f.lists) or "None"')} onSort = onGroup`,
      check: checkAwkward,
      complaint: /^the key order/,
    },
    {
      mistake: '"nil" inside a row',
      id: 'hide-priority',
      code: callback('onDisplay', 'return t .. " " .. type(e.none)'),
      check: checkAwkward,
      complaint: /^"nil"/,
    },
    {
      mistake: 'a row cut between the halves of an emoji',
      id: 'cut-long-text',
      code: callback('onDisplay', 'return t:byte(1) == 237 and t:sub(1, 3) or t'),
      check: checkAwkward,
      complaint: /^problems/,
    },
    {
      mistake: 'an onSort that stores something',
      id: 'pin-a-list',
      code: `local seen = {} ${callback('onSort', 'seen[t] = true return "a"')}`,
      check: checkAwkward,
      complaint: /^an impure onSort/,
    },
    {
      mistake: 'os.time() > f.due as overdue',
      id: 'overdue',
      code: callback('onFilter', 'return not f.completed and f.due and os.time() > f.due'),
      check: checkDates,
      complaint: /^the tasks shown/,
    },
    {
      mistake: 'e.due as the due date',
      id: 'due-today',
      code: callback('onFilter', 'return not f.completed and e.due == os.date("%Y-%m-%d")'),
      check: checkDates,
      complaint: /^the tasks shown/,
    },
    {
      mistake: '86400 seconds as a day',
      id: 'due-tomorrow',
      code: callback(
        'onFilter',
        `return not f.completed and f.due
          and os.date("%x", f.due) == os.date("%x", os.time() + 86400)`,
      ),
      check: checkDates,
      complaint: /^the tasks shown at 2026-03-28T22:59:30/,
    },
    {
      mistake: 'an onAdd without return',
      id: 'default-list',
      code: callback('onAdd', 't = t .. " @inbox"'),
      check: checkAwkward,
      complaint: /^problems/,
    },
    {
      mistake: 'an onAdd that drops the lists',
      id: 'tidy-spaces',
      code: callback('onAdd', 'return (t:gsub(" @%S+", ""))'),
      check: checkAwkward,
      complaint: /^the words of/,
    },
    {
      mistake: 'a priority in front of the x',
      id: 'default-priority',
      code: callback('onAdd', 'return f.priority and t or "(C) " .. t'),
      check: checkAwkward,
      complaint: /^the front of/,
    },
    {
      mistake: 'a config that reads the clock at start-up',
      id: 'expand-due-words',
      code: `local today = os.date("due:%Y-%m-%d")
        ${callback('onAdd', 'return (t:gsub("due:today", today))')}`,
      check: checkFreshClock,
      complaint: /^problems without a clock/,
    },
    {
      mistake: 'a name used as a pattern',
      id: 'one-list',
      code: callback('onFilter', 'return select(2, pcall(string.find, t, "@" .. {{list}}))'),
      check: checkFirstField,
      complaint: /as plain text/,
    },
    {
      mistake: 'a number that fails at its most',
      id: 'first-few',
      code: callback('onFilter', 'return (" "):rep(50 - {{limit}})'),
      check: checkExtremes,
      complaint: /^problems .*"limit":"100"/,
    },
  ])('$mistake', ({ id, code, check, complaint }) => {
    expect(() => check(changed(id, { code }))).toThrow(complaint);
  });

  test('a dated recipe without an oracle', () => {
    expect(() => checkDates(changed('overdue', { id: 'new' }))).toThrow(/date-oracles/);
  });

  const [heading, text] = ['onGroup', 'onDisplay'].map((name) => callback(name, 'return "Same"'));

  test.each([
    ['nothing', {}, ''],
    ['rows in the wrong order', { rows: [2, 7, 12] }, ''],
    ['rows without their text', { rows: [7, 2, 12] }, text],
    ['rows without their heading', { rows: [7, 2, 12] }, heading],
  ])('an expect that states %s', (_, stated, extra) => {
    const code = `${callback('onFilter', 'return f.lists.phone')} ${extra}`;
    const recipe = changed('one-list', { code, expect: stated });
    expect(() => checkStated(recipe)).toThrow(/^the stated result/);
  });
});

describe('the moments', () => {
  test.each(Object.entries(CLOCK_CHANGES))('span both clock changes of %s', (zone, days) => {
    const hours = days.map(
      (day) => (startOfDay(addDays(day, 1), zone) - startOfDay(day, zone)) / 3_600_000,
    );
    expect(hours.sort()).toEqual([23, 25]);
  });

  test('lie either side of midnight', () => {
    expect(MIDNIGHTS.map(({ hour }) => hour)).toEqual(Array(15).fill([23, 0]).flat());
  });
});
