import { describe, expect, test } from 'vitest';
import { RULES } from '../../src/lib/engine/advice/rules/index.ts';
import { preview } from '../../src/lib/preview.ts';
import { applyEdits } from '../../src/lib/engine/problem.ts';
import { BLIND_CASES } from '../support/blind.js';
import { RECORDED } from '../support/recorded.js';
import { callback, complaints, onSample } from '../support/running.js';

const filter = (body) => ({ script: callback('onFilter', body) });
const group = (body, SORTS = 'by_due_date') => ({
  script: callback('onGroup', body),
  filter: { SORTS },
});
const sort = (body) => ({
  script: callback('onSort', body),
  filter: { SORTS: 'by_lua', HIDEHIDDEN: true },
});
const display = (body) => ({ script: callback('onDisplay', body) });

/** The rule, the input, the text that is underlined, and what the fix puts there if there is one. */
const MISTAKES = [
  [
    'lost-notes',
    {
      script:
        'local n = 0 function onSort() n = 1 return "" end function onFilter() return n > 0 end',
      filter: { SORTS: 'by_lua' },
    },
    'onSort',
  ],
  [
    'late-sort',
    {
      script:
        'local n = 0 function onSort(t) return t:sub(-3) end function onFilter() n = n + 1 return n < 3 end',
      filter: { SORTS: 'by_lua' },
    },
    'onSort',
  ],
  [
    'hidden-callback',
    { script: 'local M = {}\nfunction M.onFilter(t, f) return f.due end' },
    'M.onFilter',
    'function onFilter',
  ],
  [
    'wrong-parameters',
    { script: 'function onFilter(t, e, f) return f.completed end' },
    't, e, f',
    '(t, f, e)',
  ],
  ['invented-function', filter('return t:hasTag("trip")'), 't:hasTag("trip")', 'f.tags.trip'],
  ['assigned-field', display('f.priority = "A"\n  return t'), 'f.priority = "A"'],
  ['markup-in-text', display('f.color = "red"\n  return t'), 'f.color = "red"'],
  ['no-callback', { script: 'filter = { tag = "trip" }' }, 'filter', 'return f.tags.trip'],
  ['markup-in-text', display('return "<i>" .. t .. "</i>"'), '"<i>"', 'return t\n'],
  [
    'syntax-error',
    { ...filter('return atHome(f)'), config: 'function atHome(f) return f.due != nil end' },
    '!=',
    '~=',
  ],
  ['syntax-error', filter('return f.priority != "A"'), '!=', '~='],
  ['syntax-error', filter('if f.priority = "A" then return true end'), '=', '=='],
  ['syntax-error', filter('return f.lists.büro'), '.büro', '["büro"]'],
  [
    'syntax-error',
    filter('if f.due then return 1 else if f.text then return 2 end'),
    'else if',
    'elseif',
  ],
  ['syntax-error', filter('if f.due return true end'), 'return', 'f.due then'],
  [
    'phone-keyboard',
    { script: 'Function onFilter(t, f)\n  Return f.priority == “A” -- “If”\nEnd' },
    'Function',
    'function onFilter(t, f)\n  return f.priority == "A" -- “If”\nend',
  ],
  ['phone-keyboard', filter('return\u00a0f.due'), '\u00a0', 'return f.due'],
  ['runtime-error', filter('local d = f.due\n  return d < os.time()'), 'd'],
  ['runtime-error', filter('return os.date("%F") == e.due'), '"%F"', '"%Y-%m-%d"'],
  ['runtime-error', { config: 'theme = "dark"' }, 'theme'],
  ['onadd-loses-task', { config: callback('onAdd', 'if f.due then return t end') }, 'onAdd'],
  [
    'onadd-loses-task',
    { config: callback('onAdd', 'return t:match("^x")'), add: ['Buy stamps'] },
    'onAdd',
  ],
  [
    'unknown-field',
    { script: 'function onFilter(line, task)\n  local x = task\n  return x.Priority\nend' },
    'x.Priority',
    'x.priority',
  ],
  [
    'unknown-field',
    { ...filter('return started(f)'), config: 'function started(a) return a.thresholddate end' },
    'a.thresholddate',
    'a.threshold',
  ],
  ['unknown-field', filter('return f.contexts.home'), 'f.contexts', 'f.lists'],
  ['unknown-extension', filter('return e.recurrence'), 'e.recurrence', 'e.rec'],
  ['text-as-table', { script: 'function onFilter(f) return f.due end' }, 'f.due'],
  ['undefined-global', filter('return True'), 'True', 'true'],
  ['undefined-global', filter('return F.due'), 'F', 'f.due'],
  ['undefined-global', filter('return f.lists[home]'), 'home'],
  [
    'undefined-global',
    {
      script: `limit = 1\n${callback('onFilter', 'return under()')}`,
      config: 'function under() return limit end',
    },
    'limit',
  ],
  ['set-as-array', filter('local names = f.lists\n  return #names > 0'), '#names'],
  ['set-as-array', display('return table.concat(f.tags, ",")'), 'table.concat(f.tags, ",")'],
  [
    'kept-sign',
    { ...filter('return on(f, "@desk")'), config: 'function on(x, name) return x.lists[name] end' },
    '"@desk"',
    '"desk"',
  ],
  ['wrong-set', filter('return f.lists.garden'), 'f.lists.garden', 'f.tags.garden'],
  ['wrong-set', filter('return f.tags["@errands"]'), 'f.tags["@errands"]', 'f.lists.errands'],
  ['wrong-case', filter('return f.lists["Home "]'), 'f.lists["Home "]', 'f.lists.home'],
  [
    'impossible-comparison',
    {
      ...filter('return same(f.tags.garden, false)'),
      config: 'function same(a, b) return a == b end',
    },
    'a == b',
  ],
  [
    'impossible-comparison',
    filter('local p = f.priority\n  return p and p == "a"'),
    'p == "a"',
    '"A"',
  ],
  ['impossible-comparison', filter('return e.est == 5'), 'e.est == 5', '"5"'],
  ['impossible-comparison', filter('return f.completed == nil'), 'f.completed == nil'],
  ['impossible-comparison', filter('return f.tags ~= nil'), 'f.tags ~= nil', 'next(f.tags) ~= nil'],
  ['impossible-comparison', filter('return f.lists == "home"'), 'f.lists == "home"'],
  [
    'misses-midnight',
    filter('return f.due == os.time{ year = 2026, month = 3, day = 11 }'),
    'f.due == os.time{ year = 2026, month = 3, day = 11 }',
    'hour = 0',
  ],
  [
    'impossible-comparison',
    filter('local due = f.due\n  return due and due == os.date("%Y-%m-%d")'),
    'due == os.date("%Y-%m-%d")',
  ],
  ['always-true', filter('return f.priority == "A" or "B"'), '"B"', 'or f.priority == "B"'],
  [
    'always-true',
    filter('return not f.priority == "A"'),
    'not f.priority == "A"',
    'f.priority ~= "A"',
  ],
  ['always-true', filter('return not f.lists'), 'f.lists'],
  [
    'date-without-time',
    display('return e.due and os.date("%d", e.due) or t'),
    'os.date("%d", e.due)',
  ],
  [
    'date-without-time',
    {
      ...display('return day(f.createdate)'),
      config: 'function day(s) return os.date("%d", s) end',
    },
    'os.date("%d", s)',
  ],
  [
    'missing-return',
    {
      ...filter('local ok = trip(f)\n  return ok'),
      config: 'function trip(f) local x = f.tags.trip end',
    },
    'trip',
  ],
  ['missing-return', display('local text = f.text'), 'onDisplay'],
  ['missing-return', filter('if f.completed then return false end'), 'onFilter'],
  ['nil-text', group('return f.completed and "Done"', 'completed'), 'onGroup'],
  ['nil-text', display('return f.text .. " " .. tostring(e.due)'), 'tostring(e.due)'],
  ['nil-text', display('return f.lists'), 'onDisplay'],
  ['repeating-headings', group('return f.priority or "-"'), 'onGroup'],
  ['number-sort-key', sort('return e.est or "999"'), 'onSort'],
  ['sort-not-used', { script: callback('onSort', 'return t') }, 'onSort'],
  ['short-sort', { filter: { SORTS: '+!completed\n+!in_future' } }],
  ['script-not-used', { script: 'print(1)', filter: { USE_SCRIPT: false } }, 'print(1)'],
  ['misspelt-callback', { script: 'OnGroup = function() return "" end' }, 'OnGroup', 'onGroup'],
  [
    'misspelt-callback',
    { script: 'local function onFilter() return true end' },
    'onFilter',
    'function onFilter',
  ],
  ['misplaced-callback', { script: 'function theme() return "dark" end' }, 'theme'],
  ['old-script', { script: 'if completed then return false end' }, 'return false'],
  ['ignored-format', display('return ("%-20s|"):format(f.text)'), '("%-20s|"):format(f.text)'],
  [
    'ignored-format',
    sort('return string.format("k%012d", f.due or 9999999999)'),
    'string.format("k%012d", f.due or 9999999999)',
  ],
  ['dropped-character', filter('return t:find("\\d")'), '\\d'],
  ['bad-appearance', { config: 'function theme() return "light" end' }, 'theme'],
  ['differs-on-phone', { script: 'local x = os.getenv("HOME")' }, 'os.getenv("HOME")'],
  [
    'unknown-field',
    filter('return f.duedate and f.duedate < os.time()'),
    'f.duedate',
    'f.due and f.due <',
  ],
  ['kept-sign', filter('return f.lists["@gym"]'), 'f.lists["@gym"]'],
  ['kept-sign', filter('return next(f.lists) == "@desk"'), '"@desk"'],
  [
    'wrong-case',
    filter('for name in pairs(f.tags) do if name == "Garden" then return true end end'),
    '"Garden"',
    '"garden"',
  ],
  [
    'value-as-name',
    filter('for _, v in pairs(f.tags) do if v == "garden" then return true end end'),
    'v',
  ],
  ['date-as-text', filter('return tonumber(e.due)'), 'tonumber(e.due)'],
  ['impossible-comparison', filter('return os.date("%w") == 3'), 'os.date("%w") == 3'],
  ['impossible-comparison', filter('return tonumber(e.est) == "15"'), 'tonumber(e.est) == "15"'],
  ['date-format', filter('return os.date("%d-%m-%Y") == e.due'), 'os.date("%d-%m-%Y") == e.due'],
  ['impossible-comparison', filter('return f.due == 0'), 'f.due == 0'],
  [
    'impossible-comparison',
    filter('return f.due == nil or f.due == "2026-03-11"'),
    'f.due == "2026-03-11"',
  ],
  ['always-true', filter('return f.tags'), 'f.tags'],
  ['runtime-error', filter('return t.find("tax")'), 't.find("tax")', 't:find'],
  ['phone-keyboard', display('return t … "!"'), '…', 't .. "!"'],
  ['misspelt-callback', { config: 'function onTaskDone(t) end' }, 'onTaskDone'],
  [
    'misspelt-callback',
    { script: 'function filter(t, f, e) return true end' },
    'filter',
    'onFilter',
  ],
  ['config-state', { config: 'n = 0', ...filter('_G.n = n + 1 return n < 4') }, '_G.n = n + 1'],
  [
    'datestamp-in-the-way',
    { app: {}, config: 'function onAdd(t) return (t:gsub("^buy ", "@shop ")) end' },
    'onAdd',
  ],
  [
    'datestamp-in-the-way',
    { app: {}, config: 'function onAdd(t) return "@in " .. t end' },
    'onAdd',
  ],
  [
    'starts-again',
    filter('local n = 0\n  n = n + 1\n  return n <= 3'),
    'local n = 0',
    'local n = 0\n\nfunction onFilter(t, f, e)\n  n = n + 1',
  ],
  [
    'starts-again',
    filter(
      'local seen = {}\n  for tag in pairs(f.tags) do\n    if seen[tag] then return false end\n    seen[tag] = true\n  end\n  return true',
    ),
    'local seen = {}',
    'local seen = {}\n\nfunction',
  ],
  [
    'first-name-only',
    filter(
      'local names = { "desk", "home" }\n  for i = 1, #names do\n    return f.lists[names[i]]\n  end',
    ),
    'for i = 1, #names',
  ],
  ['pattern-habit', filter('return t:find("...")'), '"..."', '"%.%.%."'],
  [
    'pattern-habit',
    { ...filter('return t:find((("[draft]"):gsub("%p", "%%%0")))'), todo: 'A [draft]\nA dart' },
    '"[draft]"',
    '"%W"',
  ],
  ['text-not-there', filter('return f.text:find("est:")'), 'f.text:find("est:")'],
  ['unused-handler', { script: 'xpcall(error, print, "x")' }, 'xpcall(error, print, "x")'],
];

const NOTES = [
  ['and-before-or', filter('return not f.completed and f.lists.home or f.lists.desk')],
  [
    'kept-priority',
    { ...filter('return f.priority == "A"'), todo: 'x 2026-03-10 Tax pri:A\n(A) Bank' },
  ],
  ['misread-line', { ...filter('return f.due'), todo: 'Sweep @ho\u0007me due:2026-03-12' }],
  ['unused-name', filter('return f.lists.erands')],
  ['key-order', { script: 'print(next({ a = 1, b = 2 }))' }],
  ['ticked-name', { filter: { CONTEXTS: 'Home' } }],
  ['not-a-date', { todo: 'Pay due:11/03/2026' }],
  ['byte-order-mark', { todo: '\ufeffx Done' }],
];

const CORRECT = [
  {
    config:
      'function atHome(f) return f.lists.home end\nfunction onList(f, name) return f.lists[name] end',
  },
  display('f.text = f.text:upper()\n  return f.text'),
  display('return f.due and "<" .. e.due .. "> " .. f.text or f.text'),
  {
    script: `local by = { group = function(f) return f.due end }\n${callback('onFilter', 'return by.group(f)')}`,
  },
  {
    script: `function string.trim(s) return s:match("^ *(.-) *$") end\n${callback('onDisplay', 'return t:trim()')}`,
  },
  filter('local KEY = "star"\n  return e[KEY] == "1"'),
  {
    ...filter('return num(e, "stars") > 3'),
    config: 'function num(e, k) return tonumber(e[k]) or 0 end',
  },
  filter(
    'for k, v in pairs(e) do if k == "star" and v == "1" then return true end end return false',
  ),
  filter('e = e or {}\n  return e.star == "1"'),
  filter('return (e or {}).star == "1"'),
  filter('local e = e or {}\n  return f.priority == "A"'),
  filter('return e.due and not f.due'),
  filter('return e.t ~= nil and f.threshold == nil'),
  filter('local score = 0\n  if f.due then score = score + 1 end\n  return score > 0'),
  filter(
    'local seen = {}\n  for word in t:gmatch("%S+") do\n    if seen[word] then return true end\n    seen[word] = true\n  end\n  return false',
  ),
  filter('for _ in pairs(f.tags) do return true end\n  return false'),
  filter('return f.text:find("Note:")'),
  filter('local day = f.due and os.date("%A", f.due)\n  return day == "Wednesday"'),
  filter('return (e.est and tonumber(e.est)) == 15'),
  filter('return (f.priority and f.priority:lower()) == "a"'),
  filter('return tostring(f.priority) == "nil"'),
  filter('return f.priority ~= nil and f.priority ~= ""'),
  filter('return f.tags.garden == nil or f.tags.garden == false'),
  filter('return f.priority == "A" or f.priority == "a"'),
  { ...filter('return e.h == "1" or e.h == 1'), filter: { HIDEHIDDEN: false } },
  filter(
    'for name, on in pairs(f.lists) do if name == "home" and on == true then return true end end',
  ),
  filter('return tonumber(os.date("%w")) == 3 and e.due == os.date("%Y-%m-%d")'),
  { script: 'local days = DAYS or 7 print(days)' },
  { config: 'function onList(f, name) return f.lists[name] end' },
  { script: 'function sort(names) table.sort(names) end' },
  sort('return f.due and os.date("%Y%m%d", f.due) or "9"'),
  filter('return (f.priority or "-") == "-"'),
  filter('local p = f.priority\n  if p == nil then p = "none" end\n  return p == "none"'),
  filter('return (f.tags.garden or false) == false'),
  filter('return f.tags.garden == true or f.tags.money == nil'),
  filter('return (f.due or 0) == 0'),
  filter('return f.due == f.threshold'),
  filter('return f.lists ~= nil and f.lists.home'),
  filter('return f.lists and next(f.lists)'),
  filter('return f.lists.garden or f.tags.garden'),
  filter('return f.lists.Home or f.lists.home'),
  filter('return f.lists.gym or e.colour'),
  filter('for name in pairs(f.lists) do if f.tags[name] then return true end end'),
  filter('if f.priority == "A" then return true end'),
  filter('count = (count or 0) + 1\n  return count <= (LIMIT or 3)'),
  filter('f.score = f.score or 1\n  return f.score'),
  filter('local d = os.date("*t")\n  d.hour, d.min, d.sec = 0, 0, 0\n  return f.due == os.time(d)'),
  filter('return os.date("%x", f.due) == os.date("%x") and f.due ~= nil'),
  {
    script: `local last = false\n${callback('onFilter', 'local fresh = f.priority ~= last\n  last = f.priority\n  return fresh')}`,
  },
  {
    ...filter('return e.due == day()'),
    config: 'function day(s) return os.date("%Y-%m-%d", s) end',
  },
  {
    script:
      'local function onList(f) return f.lists.home end\nfunction onFilter(t, f) return onList(f) end',
  },
  { script: 'local unpack = unpack or table.unpack\nprint(unpack({ 1 }))' },
  {
    config:
      'function group(f) return next(f.lists) end\nfunction sort(names) table.sort(names) return names end',
  },
  { config: callback('onAdd', 'return (t:gsub("  +", " "))') },
  { script: 'local function tell(x) print(x) end\nfunction onFilter(t) tell(t) return true end' },
  group('return f.priority or "-"', 'completed\nby_prio'),
  sort('return f.due or math.huge'),
  sort('return f.completed'),
  display('return ("%03d %s"):format(#f.text, f.text)'),
  display('return f.text:gsub("%s+", " ")'),
];

const sourceOf = (input, { source }) => input[source];

describe.each(
  MISTAKES.map(([rule, input, underlined, fixed]) => ({ rule, input, underlined, fixed })),
)('$rule: $underlined', ({ rule, input, underlined, fixed }) => {
  const found = complaints(onSample(input));

  test('is the one problem, in the right place', () => {
    expect(found.map((problem) => problem.rule)).toEqual([rule]);
    const [place] = found[0].places;
    expect(
      place &&
        sourceOf(input, place).split('\n')[place.line - 1].substr(place.column, place.length),
    ).toBe(underlined);
  });

  if (fixed)
    test('has a fix that removes it', () => {
      const { edits } = found[0].fix;
      const after = applyEdits(sourceOf(input, edits[0]), edits);
      expect(after).toContain(fixed);
      expect(complaints(onSample({ ...input, [edits[0].source]: after }))).toEqual([]);
    });
});

test.each(NOTES)('%s is a note', (rule, input) => {
  expect(onSample(input).problems).toMatchObject([{ rule, severity: 'note' }]);
});

test('every rule has a case above, or catches one of the blind or recorded mistakes', () => {
  const caught = [...BLIND_CASES, ...RECORDED]
    .filter(({ advice }) => /expected|noticed/.test(advice))
    .flatMap(({ input }) => preview(input).problems.map(({ rule }) => rule));
  expect(
    new Set([
      ...[...MISTAKES, ...NOTES].map(([rule]) => rule),
      ...caught.filter((rule) => rule !== 'limit'),
    ]),
  ).toEqual(new Set(RULES.map(({ id }) => id)));
});

test.each(CORRECT)('no false alarm on %j', (input) => {
  expect(complaints(onSample(input))).toEqual([]);
});

test.each(MISTAKES.filter(([rule]) => /not-used|short-sort/.test(rule)))(
  'the settings fix for %s cures it',
  (_, input) => {
    const [{ fix }] = onSample(input).problems;
    expect(onSample({ ...input, filter: { ...input.filter, ...fix.filter } }).problems).toEqual([]);
  },
);

test('a mistake in two places is one problem, with its tasks counted once and one fix for both', () => {
  const script = `${callback('onFilter', 'return f.prio == nil')}\n${callback('onDisplay', 'return f.prio or t')}`;
  const [problem, ...others] = onSample({ script }).problems;
  expect(others).toEqual([]);
  expect(problem).toMatchObject({ tasks: 19, places: [{ line: 2 }, { line: 5 }] });
  expect(applyEdits(script, problem.fix.edits)).toBe(script.replaceAll('f.prio', 'f.priority'));
});

test('a repeated heading blames a day that does not exist, and not the sort', () => {
  const { problems } = onSample({
    ...group('return f.due and os.date("%B", f.due) or "None"'),
    todo: 'a due:2026-02-30\nb due:2026-03-01\nc',
  });
  expect(problems.find(({ rule }) => rule === 'repeating-headings').message).toContain(
    'The sort is right',
  );
});

test('a fallback is not taken for a name that no task has', () => {
  expect(
    onSample({ ...filter('return (next(f.lists) or "Inbox") == "Inbox"'), todo: 'a @home\nb' })
      .problems,
  ).toEqual([]);
});

test('a caught error whose message is never read gets no remark', () => {
  expect(
    onSample(
      filter('local ok, late = pcall(function() return f.due < 2e9 end)\n  return ok and late'),
    ).problems,
  ).toEqual([]);
});

test('a dead branch is found in a script that reads many parts of a task', () => {
  const script = [
    callback(
      'onFilter',
      'return not f.completed and (f.lists.home or f.tags.trip or f.priority == "A" or f.threshold or e.est)',
    ),
    callback(
      'onGroup',
      'if not f.due then return "" end\n  local left = (f.due - os.time()) / 86400\n  if left < 30 then return "Month" elseif left < 7 then return "Week" end\n  return "Later"',
    ),
    callback(
      'onDisplay',
      'return (f.priority or "-") .. " " .. (f.createdate and "Dated " or "") .. (e.est or "")',
    ),
  ].join('\n');
  expect(onSample({ script, filter: { SORTS: 'by_due_date' } }).problems).toMatchObject([
    { rule: 'never-true' },
  ]);
});

test('an error says where, what the app does, and for how many tasks', () => {
  const [{ message }] = onSample(filter('return f.due - os.time() < 0')).problems;
  expect(message).toMatch(/^Script, line 2: `f\.due` is `nil`.* shows the task\..*\(8 tasks\)$/);
});

test('watching cannot be seen from the script, and trying onAdd leaves no trace', () => {
  const result = onSample({
    todo: 'a @b',
    config: 'calls = 0 function onAdd(t) calls = calls + 1 log("added") end',
    script: callback(
      'onFilter',
      'print(getmetatable(f), getmetatable(f.lists), rawget(f, "text"), getmetatable(_G), calls) return true',
    ),
  });
  expect(result).toMatchObject({ printed: 'nil\tnil\ta\tnil\t0\n', logs: [], added: [] });
});
