/** The results recorded from Simpletask, each as an input for `preview` and a check of its result. */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../conformance/${name}.json`, import.meta.url), 'utf8'));

/** Has Lua report its three arguments, so that the check covers what a script really gets. */
const REPORT = `
local function each(name, items)
  for key, value in pairs(items) do
    if type(value) == "table" then each(key, value)
    else log(name .. "\\0" .. key .. "\\0" .. type(value) .. "\\0" .. tostring(value)) end
  end
end
function onFilter(t, f, e) log(t) each("f", f) each("e", e) end`;

function checkTask({ t, f, e }, { logs: [line, ...entries] }) {
  const from = (table) =>
    entries.map((entry) => entry.split('\0')).filter(([name]) => name === table);
  const keys = (table) => from(table).map(([, key]) => key);
  const fields = from('f').map(([, key, type, text]) => [
    key,
    type === 'string' ? text : JSON.parse(text),
  ]);
  assert.equal(line, t);
  assert.deepEqual({ ...Object.fromEntries(fields), lists: keys('lists'), tags: keys('tags') }, f);
  assert.deepEqual(
    from('e').map(([, key, , value]) => [key, value]),
    e,
  );
}

/** Java versions disagree on the last digit of a float with an exponent. */
const byFloatValue = (text = '') =>
  text.replace(/\d\.\d{1,8}E-?\d+/g, (float) => Math.fround(Number(float)));

function checkRun({ expect, advice }, result) {
  const has = (...severities) =>
    result.problems.some(({ severity }) => severities.includes(severity));
  const isFlag = ({ rule }) => rule === 'differs-on-phone' || rule === 'key-order';
  if (advice === 'match-or-flag' && result.problems.some(isFlag)) return;

  const rows = result.rows.map(({ heading, count, line, text }) =>
    line ? { line, text } : { heading, count },
  );
  assert.deepEqual(rows, expect.rows ?? []);
  assert.equal(byFloatValue(result.printed), byFloatValue(expect.printed));
  for (const list of ['toasts', 'logs', 'added'])
    assert.deepEqual(result[list], expect[list] ?? []);
  for (const setting of ['theme', 'textSize']) assert.equal(result[setting], expect[setting]);
  assert.equal(has('error'), 'error' in expect);
  if (advice === 'none' || advice === 'expected')
    assert.equal(has('error', 'warning'), advice === 'expected');
  if (advice === 'silent') assert.deepEqual(result.problems, []);
  if (advice === 'noticed') assert.notDeepEqual(result.problems, []);
}

function withFix(input, { edits = [], filter }) {
  const fixed = {
    ...input,
    ...(filter && { filter: { HIDEHIDDEN: !input.filter, ...input.filter, ...filter } }),
  };
  for (const { source, from, to, insert } of edits.toSorted((a, b) => b.from - a.from))
    fixed[source] = (fixed[source] ?? '').slice(0, from) + insert + (fixed[source] ?? '').slice(to);
  return fixed;
}

/** The result after taking every fix that is offered. Undefined if none is. */
export function afterFixes(given, preview) {
  let input = given;
  for (let taken = 0; ; taken++) {
    const result = preview(input);
    const fix = taken < 8 && result.problems.find((problem) => problem.fix)?.fix;
    if (!fix) return taken > 0 ? result : undefined;
    input = withFix(input, fix);
  }
}

export function runsOf(name) {
  const { defaults, lists, cases } = read(name);
  return cases.map((recorded) => {
    const { todo = [], ...input } = { ...defaults, ...recorded.input };
    const lines = Array.isArray(todo) ? todo : lists[todo];
    return {
      ...recorded,
      name: `${name}: ${recorded.name}`,
      input: { ...input, todo: lines.join('\n') },
      check: (result) => checkRun(recorded, result),
      checkFixed: (result) => checkRun({ expect: recorded.meant, advice: 'none' }, result),
    };
  });
}

const tasks = read('tasks');

export const RECORDED = [
  ...tasks.cases.map(({ line, timeZone = tasks.defaults.timeZone, ...recorded }) => ({
    name: `tasks: ${line} in ${timeZone}`,
    input: { todo: line, script: REPORT, filter: {}, now: tasks.defaults.now, timeZone },
    check: (result) => checkTask(recorded, result),
  })),
  ...runsOf('lua'),
  ...runsOf('views'),
  ...runsOf('phone'),
  ...runsOf('mistakes'),
  ...runsOf('repairs'),
];
