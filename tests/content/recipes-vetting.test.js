/** The checks are worth something only if a wrong recipe fails them. */
import { describe, expect, test } from 'vitest';
import { readRecipes } from '../../src/lib/build/recipes.ts';
import { addDays } from './date-oracles.ts';
import { checkAwkward, checkExtremes, checkFreshClock, checkStated } from './recipe-checks.js';
import { checkDates } from './recipe-date-check.js';
import { checkRefresh, checkSettings } from './recipe-day-check.js';
import { checkPlainText } from './recipe-field-check.js';
import { CLOCK_CHANGES, MIDNIGHTS, startOfDay } from './recipe-moments.js';
import { checkRows } from './recipe-row-check.js';

const recipes = readRecipes();
const changed = (id, changes) => ({ ...recipes.find((recipe) => recipe.id === id), ...changes });
const callback = (name, body) => `function ${name}(t, f, e) ${body} end`;
/** A recipe's own code with one slip in it. */
const slip = (id, right, wrong) => ({ id, code: changed(id).code.replace(right, wrong) });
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
      mistake: 'an onSort that counts its calls',
      id: 'pin-a-list',
      code: `local n = 100 ${callback('onSort', 'n = n + 1 return "a" .. n')}`,
      check: checkAwkward,
      complaint: /^problems/,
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
      code: callback('onAdd', 'return (t:gsub("^x %S+ 2026%-03%-01", "(C) %0"))'),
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
    {
      mistake: 'a priority left behind the datestamp',
      ...slip('tidy-spaces', 't:find(stray)', 'false'),
      check: checkSettings,
      complaint: /^the new tasks without a datestamp/,
    },
    {
      mistake: 'an onAdd that needs the datestamp',
      id: 'default-list',
      code: callback('onAdd', 'return f.createdate + 0 and t'),
      check: checkSettings,
      complaint: /^problems .*"datestamp":false/,
    },
    {
      mistake: 'tidying that changes a completed line',
      ...slip('tidy-spaces', 'words[1] == "x"', 'words[1] == "x" and not f.completed'),
      check: checkSettings,
      complaint: /^the front of "x /,
    },
    {
      mistake: 'headings that need a case-sensitive sort',
      id: 'no-headings',
      code: callback(
        'onGroup',
        'return (f.completed and "Done") or (t:find("@Home") and "Capital") or (next(f.lists) and "Small") or "None"',
      ),
      check: checkSettings,
      complaint: /^problems .*"caseSensitiveSort":false/,
    },
    {
      mistake: 'dates dropped though they have no line of their own',
      ...slip('days-left', '{{rowDates}}', 'true'),
      check: checkRows,
      complaint: /^the rows .*"datesOnOwnLine":false/,
    },
    {
      mistake: 'lists shown though they are unticked',
      ...slip('hide-priority', '{{rowLists}}', 'false'),
      check: checkRows,
      complaint: /^the rows .*"rowLists":"Hidden"/,
    },
    {
      mistake: 'a count that outlives the refresh',
      id: 'first-few',
      code: callback('onFilter', '_G.count = (_G.count or 0) + 1 return _G.count <= 5'),
      check: checkRefresh,
      complaint: /^the second refresh/,
    },
    {
      mistake: 'a search in the config that remembers its finds',
      id: 'search-by-pattern',
      code: `local seen = {} ${callback('onTextSearch', 'local new = not seen[t] seen[t] = true return new')}`,
      check: checkRefresh,
      complaint: /^the second refresh/,
    },
    {
      mistake: 'a place given to a task yet to start',
      ...slip('one-per-project', ' or start > today', ''),
      check: checkDates,
      complaint: /^the tasks shown/,
    },
    {
      mistake: 'undated tasks above those finished today',
      ...slip('only-finished', 'return "b"', 'return "a"'),
      check: checkDates,
      complaint: /^the order/,
    },
    {
      mistake: 'headings from f.due under the Due Date sort',
      ...slip('group-by-month', 'due = dueText(t)', 'due = f.due and dueText(t)'),
      check: checkAwkward,
      complaint: /^problems/,
    },
    {
      mistake: 'no heading for an impossible date between today and tomorrow',
      ...slip('agenda', 'due <= day1', 'due == day1'),
      check: checkAwkward,
      complaint: /^problems at 2026-12-31/,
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
