/** The phone's Lua, on inputs beyond the recorded ones. */
import { describe, expect, test } from 'vitest';
import { onSample } from '../support/running.js';

const rules = ({ problems }) => problems.map(({ rule }) => rule);

describe('prints what the phone prints', () => {
  test.each([
    ['local n = #("x"):rep(70000) print(n * n)', '4900000000'],
    ['for k in pairs({ [1773183600] = 1 }) do print(k * 1000) end', '1773183600000'],
    [
      'print(0xffffffff, 0x10p2, 2^53, 1e100, 2^63)',
      '4294967295\t64\t9007199254740992\tInfinity\t9223372036854775807',
    ],
    [
      'local a, z = 1, 0 print(a % 0.1, 1 % 0.1, a % z, a / -z, 5 % math.huge)',
      '0\t0\tnan\tinf\tnan',
    ],
    [
      'print("0x10" + 0, "1e3" * 1, "3000000000" + 0, tonumber("\\t1"), tonumber("-"))',
      '16\t1000\t3000000000\tnil\t0',
    ],
    [
      'for k, v in pairs({ "a", "b", "c" }) do io_ = (io_ or "") .. k .. v end print(io_)',
      '1a2b3c',
    ],
    ['local t = {} t[2] = "b" t[1] = "a" print(next(t))', '1\ta'],
    [
      'local t = { ["\\n\\t"] = 1, ["\\169"] = 2 } print(t["\\n\\t"], t["\\169"], "\\t" < " ")',
      '1\t2\ttrue',
    ],
    ['print("a\\z\n   b", [==[\nx]]]==], "\\065\\x41")', 'ab\tx]]\tAA'],
    [
      'print(("x"):rep(3 / 2), ("%5s|%-3d|%+d|%.3d|%o"):format("a", 1, 2, 3, 8))',
      'x\ta|1  |+2|003|10',
    ],
    [
      'print(("%f %e %g %f"):format(1e7, 0.0001, 100, 2.7053588007917774e-5))',
      '1.0E7 1.0E-4 100.0 2.7053588007917774E-5',
    ],
    [
      'print(("hello"):find("l", -2), ("a.b"):find(".", 1, true), ("ab"):find("", 9))',
      '4\t2\t3\t2',
    ],
    ['print(("k=v"):match("()(%w)=(%w)()"))', '1\tk\tv\t4'],
    [
      'print(("a]-b"):match("[]-]+"), ("a^b"):match("[%^b]+"), ("abab"):match("(ab)%1"), ("a$b"):match("a$b"))',
      ']-\t^b\tab\ta$b',
    ],
    ['print(("a_b!"):gsub("%p", ""))', 'a_b\t1'],
    ['print(("abc"):gsub("", "-"))', '-a-b-c-\t4'],
    ['print(("🔥é"):upper(), #"é🔥", ("ß"):upper())', '🔥É\t8\tSS'],
    [
      'print(bit32.bnot(0), bit32.rshift(-1, 28), bit32.arshift(-16, 2), bit32.lrotate(1, 33), bit32.extract(0xf0, 4, 4), bit32.replace(0, 3, 1, 2))',
      '4294967295\t15\t4294967292\t2\t15\t6',
    ],
    [
      'print(math.frexp(8)) print(math.ldexp(0.5, 4), math.fmod(-7, 3), math.modf(-1.5))',
      '0.5\t4\n8\t-1\t-1\t-0.5',
    ],
    // From java.util.Random with the seed 42.
    [
      'math.randomseed(42) print(math.random(6), math.random(8), math.random(10, 20), math.random())',
      '3\t1\t18\t0.047939304',
    ],
    ['local t = { 1, 2 } table.insert(t, 9, "x") print(table.remove(t, 5), t[9])', 'nil\tx'],
    ['print(pcall(function() error("boom") end))', 'false\tmainui:1 boom'],
    [
      'print(pcall(function() return nil + 1 end))',
      'false\tmainui:1 attempt to perform arithmetic __add on nil and number',
    ],
    [
      'local c = coroutine.wrap(function() print(pcall(function() coroutine.yield(1) error("e", 0) end)) end) print(c()) c()',
      '1\nfalse\tmainui:1 e',
    ],
    [
      'local c = coroutine.create(error) print(coroutine.resume(c, "x"), coroutine.status(c) == "dead")',
      'false\ttrue',
    ],
    [
      'local e = setmetatable({}, { __concat = function() return "e" end }) print(({ ["end"] = 1 })[e .. "x" .. "y"], ({ ["rend"] = 2 })["r" .. (e .. "") .. "nd"])',
      'nil\t2',
    ],
    ['print(load("return x", "n", "t", { x = 5 })(), load("return 1 // 2") == nil)', '5\ttrue'],
    [
      'print(os.time{ year = 2026, month = 3, day = 29, hour = 2, min = 30 } - os.time{ year = 2026, month = 3, day = 29, hour = 0 })',
      '9000',
    ],
    [
      'print(os.time{ year = 2026, month = 10, day = 25, hour = 2, min = 30 } - os.time{ year = 2026, month = 10, day = 25, hour = 0 })',
      '12600',
    ],
    [
      'print(os.date("%z %H", 1782856800), os.date("*t", 1782856800).isdst, os.date("%Y", "0"))',
      '+0200 00\ttrue\t1970',
    ],
    [
      'print(print_table({ {}, "a", true }))',
      "{\n\t[1] = {\n\n\t},\n\t[2] = 'a',\n\t[3] = true\n}",
    ],
  ])('%s', (script, printed) => {
    expect(onSample({ script }).printed).toBe(`${printed}\n`);
  });

  test('a day whose midnight is skipped starts at one', () => {
    const script = 'function onFilter(t, f) print(os.date("%d %H", f.due)) end';
    expect(
      onSample({ todo: 'a due:2026-09-06', script, timeZone: 'America/Santiago' }).printed,
    ).toBe('06 01\n');
  });
});

describe('differs-on-phone', () => {
  test.each([
    'for w in ("a,,b"):gmatch("[^,]*") do end',
    'print(("a b"):find("%f[%w]b"))',
    'print(#{ 1, nil, 3 })',
    'function onDisplay() return ("é"):sub(1, 1) end',
    'local a = { [1] = 3, [2] = 1 } table.sort(a)',
    'local a = {} for i = 3, 1, -1 do a[i] = i end table.sort(a)',
    'local a = { 2, n = 1 } table.insert(a, 1) table.sort(a)',
    'print(#{ [2] = "b", x = 1, y = 2 })',
    'local a = { 1, 2, 3 } a[2] = nil print(#a)',
    'table.concat(setmetatable({}, { __len = function() return 0 end }))',
    'print(os.date("🙂 %d"))',
    'print("0x" + 1)',
    'function onFilter() return math.random(2) == 1 end',
    'function onDisplay(t, f) return tostring(f.lists) end',
    'function onDisplay(t) return select(2, pcall(function() return t < 1 end)) end',
    'local n = 0 function onDisplay() n = n + 1 return n end',
    'io.write("x")',
    'require("js")',
    'os.execute("ls")',
    'pcall(luajava.bindClass, "java.lang.System")',
    'local t = {} t.t = t print(print_table(t))',
    'print(math.log(8, 2))',
    'print(os.date("%Y", -9e9))',
  ])('is a warning, and no error, for %s', (script) => {
    expect(onSample({ script }).problems).toMatchObject([
      { rule: 'differs-on-phone', severity: 'warning' },
    ]);
  });

  test.each([
    'for w in ("a,,b"):gmatch("[^,]+") do end',
    'if false then io.write(("a"):find("%f[a]")) end',
    'print(("é a"):sub(1, 2), #{ 1, 2, n = 3 })',
    'local a = { 3, 1 } a[#a + 1] = 2 table.insert(a, 1, 0) table.remove(a) a.name = "x" table.sort(a)',
    'print(os.date("é %d"))',
    'function onFilter() return ("é"):sub(1, 1):lower() == "a" end',
    'local cache = {} function onDisplay(t) cache[t] = cache[t] or t:upper() return cache[t] end',
  ])('is not reported where the defect is not met: %s', (script) => {
    expect(rules(onSample({ script }))).toEqual([]);
  });

  test('is reported for an onSort that counts its calls', () => {
    const script = 'local n = 100 function onSort() n = n + 1 return "k" .. n end';
    expect(onSample({ script, filter: { SORTS: 'by_lua' } }).problems).toMatchObject([
      { rule: 'differs-on-phone', severity: 'warning' },
    ]);
  });

  test.each([
    'print(("é"):sub(1, 1))',
    'function onDisplay(t) log(t) return t end',
    'setmetatable({}, { __mode = "k" })',
    'math.random()',
  ])('is a note for %s', (script) => {
    expect(onSample({ script }).problems).toMatchObject([
      { rule: 'differs-on-phone', severity: 'note' },
    ]);
  });

  test.each([
    ['function onDisplay() return (next({ a = 1, b = 2 })) end', ['warning']],
    ['function onDisplay() return (next({ [1] = 1, [2] = 2 })) end', ['warning']],
    [
      'local t = { a = 1, b = 2, c = 3 } function onDisplay() return (next(t, (next(t)))) end',
      ['warning'],
    ],
    ['for k in pairs({ a = 1, b = 2 }) do print(k) end', ['note']],
    ['local n = 0 for _, v in pairs({ a = 1, b = 2 }) do n = n + v end print(n)', []],
    ['for k in pairs({ 1, 2, x = 3 }) do print(k) end', []],
    ['function onDisplay(t, f) return next(f.lists) or t end', []],
  ])('key order in %s gives %j', (script, severities) => {
    expect(onSample({ script }).problems).toMatchObject(
      severities.map((severity) => ({ rule: 'key-order', severity })),
    );
  });
});

describe('the tables that a script built', () => {
  const number = (text) => ({ type: 'number', text });

  test('tell 1 from "1", include locals and survive a cycle', () => {
    const { tables } = onSample({
      script: 'local A = { 5, ["1"] = 6 } A.me = A for _ in ipairs(A) do end',
    });
    const entries = [
      [number('1'), number('5')],
      [{ type: 'string', text: '1' }, number('6')],
      [
        { type: 'string', text: 'me' },
        { type: 'same', text: 'A' },
      ],
    ];
    expect(tables).toEqual([{ name: 'A', value: { type: 'table', entries } }]);
  });

  test('are kept when the script then fails', () => {
    expect(
      onSample({ script: 'local A = {} B = {} missing()' }).tables.map(({ name }) => name),
    ).toEqual(['B', 'A']);
  });
});
