const TIME = /time limit/;
const DEPTH = /recursion limit/;
const MEMORY = /memory limit/;
/** These use up both, and it does not matter which comes first. */
const MEMORY_OR_TIME = /(memory|time) limit/;

/** The tests check that each is stopped. The benchmark measures how soon, and at what memory. */
export const RUNAWAYS = [
  ['an endless loop', 'while true do end', TIME],
  ['a loop in a callback', 'function onFilter() repeat until false end', TIME],
  ['a slow call for every task', 'function onFilter() for i = 1, 2e7 do end end', TIME],
  ['a loop in pcall', 'while true do pcall(function() while true do end end) end', TIME],
  [
    'a loop in xpcall and its handler',
    'local function loop() while true do end end xpcall(loop, loop)',
    TIME,
  ],
  [
    'a loop in a coroutine',
    'while true do coroutine.resume(coroutine.create(function() while true do pcall(function() while true do end end) end end)) end',
    TIME,
  ],
  ['a loop in load', 'load("::again:: goto again")()', TIME],
  ['a reader for load that never ends', 'load(function() return " " end)', TIME],
  ['a loop in a sort comparison', 'table.sort({ 1, 2 }, function() while true do end end)', TIME],
  ['endless tail calls', 'local function f() return f() end f()', TIME],
  ['a pattern that backtracks', 'print(("a"):rep(60):find((".-"):rep(20) .. "b"))', TIME],
  [
    'a loop that compares long strings',
    'local a, b = ("x"):rep(1e5), ("x"):rep(1e5) while a == b do end',
    TIME,
  ],
  ['endless recursion', 'local function f() return 1 + f() end f()', DEPTH],
  ['recursion through pcall', 'local function f() while true do pcall(f) end end f()', DEPTH],
  [
    'recursion through a metamethod',
    'print(setmetatable({}, { __index = function(t, k) return t[k] .. "" end }).x)',
    DEPTH,
  ],
  ['recursion through coroutines', 'local function f() coroutine.wrap(f)() end f()', DEPTH],
  ['rep', 'local s = ("x"):rep(1e10)', MEMORY],
  ['a string that doubles', 'local s = "x" while true do s = s .. s end', MEMORY],
  [
    'a string that doubles in gsub',
    'local s = ("x"):rep(999) while true do s = s:gsub(".+", "%0%0") end',
    MEMORY,
  ],
  [
    'a string that doubles in concat',
    'local s = "x" while true do s = table.concat({ s, s }) end',
    MEMORY,
  ],
  [
    'a string that doubles in format',
    'local s = "x" while true do s = ("%s%s"):format(s, s) end',
    MEMORY,
  ],
  [
    'many long strings',
    'local s, t = ("x"):rep(1e6), {} for i = 1, 1e9 do t[s .. i] = true end',
    MEMORY_OR_TIME,
  ],
  [
    'slices of long strings',
    'local s, t = ("x"):rep(2e7), {} for i = 1, 1e9 do t[i] = (s .. i):sub(1, 40) end',
    MEMORY_OR_TIME,
  ],
  ['a growing table', 'local t = {} for i = 1, 1e9 do t[i] = i end', MEMORY_OR_TIME],
  ['a chain of tables', 'local t while true do t = { t } end', MEMORY_OR_TIME],
  [
    'a chain of closures',
    'local f while true do local g = f f = function() return g end end',
    MEMORY_OR_TIME,
  ],
  [
    'arguments that double',
    'local function f(...) return f(1, ...) end f(table.unpack({}, 1, 199990))',
    MEMORY_OR_TIME,
  ],
  ['unpack', 'table.unpack({}, 1, 1e9)', MEMORY],
  [
    'a flood of print',
    'while true do print("again and again and again and again") end',
    /output limit/,
  ],
  ['a flood of toasts', 'local s = ("x"):rep(1e4) while true do toast(s) end', /output limit/],
  ['huge rows', 'function onDisplay() return ("x"):rep(1e6) end', /output limit/],
].map(([name, script, limit]) => ({ name, script, limit }));

/** For the benchmark, which shows whether the steps of each kind of work are weighed well. */
export const BUSY_LOOPS = [
  ...[
    'local s = tostring(i / 7)',
    'local s = i .. ""',
    'local s = ("%d %s %f"):format(i, i, i)',
    'local d = os.date("%Y-%m-%d %A", i * 9999)',
    'local d = os.date("*t", i * 9999)',
    'local d = os.time({ year = 2026, month = 1, day = i % 9999 })',
    'local s = ("Call Sam @phone +trip"):gsub("%w+", string.upper)',
    'for word in ("Call Sam @phone +trip"):gmatch("%S+") do end',
    'local s = ("Café"):upper():lower()',
    'pcall(error, "again")',
    'pcall(function() return i + {} end)',
    'for _ in pairs({ a = 1, b = 2 }) do end',
    'table.sort({ 3, 1, 2, 5, 4 })',
    'coroutine.wrap(function() coroutine.yield() end)()',
    'load("return " .. i)',
    'local n = tonumber("12.5") + "3"',
    'local v = undefined',
    'local same = long == other',
    'local first = long < other',
    'local at = long:find("y", 1, true)',
    'local s = long:upper()',
    'table.insert(many, 1, table.remove(many, 1))',
  ].map((body) => [
    `a loop of ${body}`,
    `local long, other, many = ("x"):rep(1e5), ("x"):rep(1e5), { ("x"):rep(999):byte(1, -1) }
    for i = 1, 1e9 do ${body} end`,
  ]),
  [
    'a loop that reads a task',
    'function onFilter(t, f, e) while f.text do local _ = f.lists.home or e.due or f.due end end',
  ],
].map(([name, script]) => ({ name, script }));
