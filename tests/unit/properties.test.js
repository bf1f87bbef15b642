import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../src/lib/engine/lua/bytes.ts';
import { numberText } from '../../src/lib/engine/lua/numbers.ts';
import { LUA_KEYWORDS, luaString } from '../../src/lib/engine/lua/literals.ts';
import { preview } from '../../src/lib/preview.ts';
import { readTask } from '../../src/lib/engine/todotxt/task.ts';
import { RECORDED } from '../support/recorded.js';
import { onSample } from '../support/running.js';

const holds = (numRuns, ...property) =>
  fc.assert(fc.property(...property), { seed: 20260311, numRuns });

const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...' \n\r\t@+:x()-"\\'),
    fc.nat(0xffff).map((unit) => String.fromCharCode(unit)),
  ),
  maxLength: 60,
});
const word = fc.stringMatching(/^[a-wé]{1,4}$/);
const day = fc.integer({ min: 1, max: 9 }).map((number) => `2026-03-0${number}`);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const task = fc.record({
  completed: fc.boolean(),
  priority: maybe(fc.constantFrom('A', 'B', 'Z')),
  words: fc.array(word, { minLength: 1, maxLength: 2 }),
  lists: fc.array(word, { maxLength: 3 }),
  tags: fc.array(word, { maxLength: 2 }),
  due: maybe(day),
});
const lineOf = ({ completed, priority, words, lists, tags, due }) =>
  [
    completed && 'x',
    priority && `(${priority})`,
    ...words,
    ...lists.map((name) => `@${name}`),
    ...tags.map((name) => `+${name}`),
    due && `due:${due}`,
  ]
    .filter(Boolean)
    .join(' ');

describe('the line reader', () => {
  test('finds the parts that a line was made of', () => {
    holds(500, task, (parts) => {
      const { words, lists, tags, ...rest } = parts;
      const asSet = (names) => [...new Set(names)].sort();
      expect(readTask(lineOf(parts), 1)).toMatchObject({
        ...rest,
        text: words.join(' '),
        lists: asSet(lists),
        tags: asSet(tags),
      });
    });
  });

  test('loses no character, and reads its own output the same', () => {
    holds(2000, anyText, (line) => {
      const first = readTask(line, 1);
      expect(first.source.toLowerCase()).toBe(line.replace(/\p{Z}/gu, ' ').toLowerCase());
      expect(readTask(first.source, 1)).toEqual(first);
    });
  });
});

describe('numbers as text', () => {
  test('a whole number has all its digits and no point', () => {
    holds(
      1000,
      fc.maxSafeInteger(),
      (whole) => void expect(numberText(whole)).toBe(BigInt(whole).toString()),
    );
  });

  test('any other names its 32-bit float, laid out as Java does', () => {
    holds(3000, fc.double({ min: 1e-30, max: 1e15, noNaN: true, noInteger: true }), (number) => {
      const text = numberText(-number);
      const float = Math.fround(number);
      expect(Math.fround(Number(text))).toBe(-float);
      expect(text).toMatch(
        float >= Math.fround(0.001) && float < 1e7 ? /^-\d+\.\d+$/ : /^-[1-9]\.\d+E-?\d+$/,
      );
    });
  });

  test('every way of turning one into text agrees', () => {
    holds(200, fc.double({ noNaN: true, noDefaultInfinity: true }), (number) => {
      const { printed } = onSample({
        todo: '',
        script: `local n = ${number} print(n, tostring(n), n .. "", table.concat({ n }), ("%s"):format(n))`,
      });
      expect(printed.trimEnd().split('\t')).toEqual(Array(5).fill(numberText(number)));
    });
  });
});

test('the sort agrees with a plain stable comparison', () => {
  const KEYS = {
    completed: ({ completed }) => Number(completed),
    by_prio: ({ priority }) => priority ?? 'ZZ',
    by_context: ({ lists }) => lists.toSorted()[0] ?? '',
    by_project: ({ tags }) => tags.toSorted()[0] ?? '',
    by_due_date: ({ due }) => due ?? '9',
    alphabetical: ({ words }) => words.join(' '),
    by_lua: ({ words }) => String(words.length),
  };
  const sorts = fc.uniqueArray(
    fc.tuple(fc.constantFrom(...Object.keys(KEYS)), fc.constantFrom(1, -1)),
    { selector: ([key]) => key },
  );
  const script = 'function onSort(t, f) return f.text:find(" ") and "2" or "1" end';

  holds(300, fc.array(task, { maxLength: 25 }), sorts, fc.boolean(), (tasks, keys, backwards) => {
    const numbered = tasks.map((parts, index) => ({ ...parts, line: index + 1 }));
    const compare = (a, b) =>
      keys
        .map(
          ([key, sign]) =>
            sign * (Number(KEYS[key](a) > KEYS[key](b)) - Number(KEYS[key](a) < KEYS[key](b))),
        )
        .find(Boolean) ?? 0;
    const wanted = (backwards ? numbered.toReversed() : numbered)
      .toSorted(compare)
      .map(({ line }) => line);
    const SORTS = [...keys, ['file_order', backwards ? -1 : 1], ['alphabetical', 1]]
      .map(([key, sign]) => `${sign > 0 ? '+' : '-'}!${key}`)
      .join('\n');
    const { rows } = onSample({ todo: tasks.map(lineOf).join('\n'), script, filter: { SORTS } });
    expect(rows.flatMap(({ line }) => line ?? [])).toEqual(wanted);
  });
});

test('any text survives being quoted, run and returned', () => {
  holds(300, anyText, (text) => {
    expect(decode(encode(text))).toBe(text);
    expect(onSample({ todo: '', script: `log(${luaString(text)})` }).logs).toEqual([text]);
  });
});

describe('preview never throws', () => {
  const returnsAResult = (input) => void expect(preview(input).problems).toBeInstanceOf(Array);

  test('on any text in any place', () => {
    const filter = maybe(
      fc.dictionary(
        fc.constantFrom('SORTS', 'CONTEXTS', 'query', 'LUASCRIPT', 'USE_SCRIPT', 'HIDEFUTURE'),
        fc.oneof(anyText, fc.jsonValue()),
      ),
    );
    holds(
      500,
      fc.record({
        todo: anyText,
        script: maybe(anyText),
        config: maybe(anyText),
        add: maybe(fc.array(anyText)),
        filter,
      }),
      returnsAResult,
    );
    holds(
      100,
      fc.record({ todo: anyText, now: maybe(anyText), timeZone: maybe(anyText) }),
      returnsAResult,
    );
  });

  test('on a real script with a slip of the finger', () => {
    const slip = fc.constantFrom(
      '',
      ...LUA_KEYWORDS.filter((keyword) => !/while|repeat|goto/.test(keyword)).map(
        (keyword) => ` ${keyword} `,
      ),
      ...'()[]{}"\'.,:=#-%\\\n“é1f',
    );
    holds(
      3000,
      fc.constantFrom(...RECORDED.filter(({ input }) => input.script)),
      fc.nat(),
      fc.nat(4),
      slip,
      ({ input }, seed, removed, typed) => {
        const at = seed % input.script.length;
        returnsAResult({
          ...input,
          script: input.script.slice(0, at) + typed + input.script.slice(at + removed),
        });
      },
    );
  });

  test('on any library function with any arguments', () => {
    const names = onSample({
      script:
        'for n, v in pairs(_G) do if type(v) == "function" then log(n) elseif type(v) == "table" and n ~= "_G" then for k in pairs(v) do log(n .. "." .. k) end end end',
    }).logs;
    const argument = fc.constantFrom(
      'nil',
      'true',
      '0',
      '-1',
      '2.5',
      '1e300',
      '-1e300',
      '0/0',
      '1/0',
      '""',
      '"%"',
      '"*t"',
      '"(a"',
      '"é%s"',
      '{}',
      '{ 2, "a" }',
      'print',
      'f',
      'f.lists',
      '{ year = 1e9, month = -1e9, day = 0/0 }',
      'coroutine.create(print)',
    );
    holds(4000, fc.constantFrom(...names), fc.array(argument, { maxLength: 4 }), (name, args) => {
      const { problems } = onSample({
        todo: 'a @b',
        script: `function onDisplay(t, f) return ${name}(${args}) end`,
      });
      // A stray JavaScript RangeError would pass for recursion.
      expect(problems.map(({ message }) => message).join()).not.toMatch(
        /recursion|undefined|\[object/,
      );
    });
  });

  test.each([
    '('.repeat(1e5),
    `x = ${'{'.repeat(300)}${'}'.repeat(300)}`,
    `x = a${'.b'.repeat(5e4)}`,
    `return 1${'+1'.repeat(5e4)}`,
    'local a '.repeat(300),
    '#!shebang',
    '::a:: ::a::',
    'x = "\\300"',
    'break',
  ])('on code at the edges of the parsers (%#)', (script) => returnsAResult({ todo: 'a', script }));
});
