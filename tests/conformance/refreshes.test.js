/** The app's order of work: sort, load the script again, filter. */
import { describe, expect, test } from 'vitest';
import { buildFilter, explain, preview } from '../../src/lib/preview.ts';
import { runsOf } from '../support/recorded.js';

test.each(runsOf('refreshes'))('$name', ({ input, check }) => check(preview(input)));

const LUA_FIRST = { SORTS: '+!by_lua\n+!file_order' };
const TODO = 'Paint dep:buy +wall\nBuy id:buy +shop\nSand +wall\nNap';
const run = (input) => preview({ todo: TODO, filter: LUA_FIRST, ...input });
const linesOf = ({ rows }) => rows.flatMap(({ line }) => line ?? []);
const warningsOf = ({ problems }) =>
  problems.filter(({ severity }) => severity !== 'note').map(({ rule }) => rule);

const NOTES = `
local seen = {}
function onSort(t, f, e) if e.id then seen[e.id] = true end return "" end
function take() local all = seen seen = {} return all end`;
const HANDS_OVER = `
local open = _G.noted or {}
_G.noted = {}
function onFilter(t, f, e)
  if e.id then _G.noted[e.id] = true end
  return not open[e.dep]
end`;

describe('the settled list', () => {
  test.each([
    [
      'only what the config’s notes name',
      {
        config: NOTES,
        script: 'local open = take() function onFilter(t, f, e) return open[e.dep] end',
      },
      [1],
      [],
    ],
    [
      'notes that the config never resets',
      {
        config:
          'open = {} function onSort(t, f, e) if e.id then open[e.id] = true end return "" end',
        script: 'function onFilter(t, f, e) return not open[e.dep] end',
      },
      [2, 3, 4],
      [],
    ],
    [
      'notes that exist only after the first sort',
      {
        config: 'function onSort(t, f, e) ids = ids or {} ids[e.id or ""] = true return "" end',
        script:
          'local buying = ids.buy function onFilter(t, f, e) return not (buying and e.dep) end',
      },
      [2, 3, 4],
      [],
    ],
    ['notes from onFilter for the next load', { script: HANDS_OVER }, [2, 3, 4], ['late-sort']],
    [
      'notes from onFilter in a table of the config',
      {
        config: 'open = {}',
        script:
          'function onFilter(t, f, e) if e.id then open[e.id] = true end return not open[e.dep] end',
      },
      [2, 3, 4],
      ['late-sort'],
    ],
    [
      'an order from what onFilter counted',
      {
        script: `
local size = {}
function onFilter(t, f) for tag in pairs(f.tags) do size[tag] = (size[tag] or 0) + 1 end return true end
function onSort(t, f)
  local most = 0
  for tag in pairs(f.tags) do most = math.max(most, size[tag] or 0) end
  return string.format("%03d", 999 - most)
end`,
      },
      [1, 3, 2, 4],
      [],
    ],
    [
      'a cache that onSort and onFilter share',
      {
        script: `
local cache = {}
local function key(t) cache[t] = cache[t] or t:lower() return cache[t] end
function onSort(t) return key(t) end
function onFilter(t) return key(t) ~= "nap" end`,
      },
      [2, 1, 3],
      [],
    ],
  ])('%s', (_, input, lines, warnings) => {
    const result = run(input);
    expect([linesOf(result), warningsOf(result)]).toEqual([lines, warnings]);
  });

  test('has the output of one refresh', () => {
    expect(run({ config: `print("c") ${NOTES}`, script: 'print("s")' }).printed).toBe('c\ns\n');
    expect(run({ script: `print("s") ${HANDS_OVER}` }).printed).toBe('s\n');
  });

  test.each([
    { script: HANDS_OVER },
    {
      config: NOTES,
      script: 'local open = take() function onFilter(t, f, e) return not open[e.dep] end',
    },
  ])('is the one that is explained', (input) => {
    const { shown, calls } = explain({ todo: TODO, filter: LUA_FIRST, ...input }, 1);
    const { steps } = calls.find(({ callback }) => callback === 'onFilter');
    expect(shown).toBe(false);
    expect(steps.filter(({ code }) => code === 'open[e.dep]').map(({ value }) => value)).toEqual([
      'true',
    ]);
  });
});

describe('a warning', () => {
  test('for state that is used up, with the first list', () => {
    const result = run({
      config: 'seen = {}',
      script: `function onFilter(t, f)
        if not f.tags.wall then return true end
        if seen.wall then return false end
        seen.wall = true
        return true
      end`,
    });
    expect([linesOf(result), warningsOf(result)]).toEqual([[1, 2, 4], ['config-state']]);
  });

  test('for what a script’s onSort stores for its onGroup', () => {
    const script = `local any = "none"
      function onSort(t, f, e) if e.id then any = "some" end return "" end
      function onGroup() return any end`;
    const result = run({ script });
    expect([result.rows[0].heading, warningsOf(result)]).toEqual(['none', ['lost-notes']]);
  });

  test('for a count in the config’s onSort, which the app calls more often', () => {
    const result = run({
      config:
        'local n = 0 function onSort() n = n + 1 return "" end function take() local all = n n = 0 return all end',
      script: 'local n = take() function onGroup() return n .. " tasks" end',
    });
    expect(warningsOf(result)).toEqual(['differs-on-phone']);
  });

  test('where a late onSort changes which tasks show, and only there', () => {
    const { filter } = buildFilter({
      query: '',
      order: [{ by: 'number', extension: 'est' }],
      limit: { first: 1 },
    });
    const late = preview({ todo: 'Aa est:90\nBb est:5', filter });
    expect([linesOf(late), warningsOf(late)]).toEqual([[2], ['late-sort']]);
    expect(warningsOf(preview({ todo: 'Aa est:5\nBb est:90', filter }))).toEqual([]);
  });

  test.each([
    ['error({ code = 7 })', ['differs-on-phone']],
    ['error("no", 0)', []],
  ])('for an xpcall handler in the config, after %s', (raise, warnings) => {
    const config = `print(xpcall(function() ${raise} end, function(why) return type(why) end))`;
    expect(warningsOf(preview({ todo: '', config }))).toEqual(warnings);
  });
});

test('a piece with U+0085 is a word, and no extension', () => {
  const script = 'function onFilter(t, f, e) print(next(e), f.text) return true end';
  expect(run({ todo: 'Do who:a\x85b', script }).printed).toBe('nil\tDo who:a\x85b\n');
});
