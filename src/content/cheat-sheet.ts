/** The snippets of the cheat sheet. tests/content/course.test.js runs each one on `SHEET_TASK`. */
import type { FieldName } from '../lib/engine/simpletask/fields.ts';

export const SHEET_TASK = '(A) Call Mum @phone +family due:2026-03-15 est:5';

/** What to say beside each key of `f`. An arrow gives its value for that task. */
export const FIELD_NOTES: Record<FieldName, string> = {
  text: '→ `"Call Mum"`',
  priority: '→ `"A"`',
  completed: '→ `false`',
  lists: 'a set of names, without `@`',
  tags: 'a set of names, without `+`',
  due: 'due date',
  threshold: 'threshold date',
  createdate: 'creation date',
  completiondate: 'completion date',
  recurrence: 'the text after `rec:`',
};

/** An expression with the value that it `gives`, or any Lua with what it `means`. */
export type Snippet = { code: string } & ({ gives: string } | { means: string });

export const SNIPPETS = {
  extensions: [
    { code: 'e.due', gives: '"2026-03-15"' },
    { code: 'e.est', gives: '"5"' },
    { code: 'tonumber(e.est)', gives: '5' },
    { code: 'e.t or "None"', gives: '"None"' },
  ],
  sets: [
    { code: 'f.lists.phone', gives: 'true' },
    { code: 'f.lists["at-home"]', gives: 'nil' },
    { code: 'not f.tags.someday', gives: 'true' },
    { code: 'next(f.lists) == nil', means: 'has no list' },
  ],
  lua: [
    { code: 'local n = 7', means: 'a variable' },
    { code: 'n == 7', means: 'equal' },
    { code: 'n ~= 7', means: 'not equal' },
    { code: 'n > 1 and n <= 9', means: 'both are true' },
    { code: 'n < 1 or n >= 9', means: 'at least one is true' },
    { code: 'n .. " days"', means: 'join text' },
    { code: '-- a note', means: 'a comment' },
    { code: 'if n > 1 then … else … end', means: 'choose' },
    { code: 'for i = 1, n do … end', means: 'repeat `n` times' },
    { code: 'local function add(a, b) … end', means: 'a helper' },
  ],
  tables: [
    { code: 'local a = { "tea", "jam" }', means: 'an array' },
    { code: 'a[1]', gives: '"tea"' },
    { code: '#a', gives: '2' },
    { code: 'table.concat(a, "/")', gives: '"tea/jam"' },
    { code: 'table.insert(a, "oil")', means: 'add at the end' },
    { code: 'table.sort(a)', means: 'sort' },
    { code: 'for i, v in ipairs(a) do … end', means: 'each value, in order' },
    { code: 'for name in pairs(f.tags) do … end', means: 'each key, in any order' },
  ],
  dates: [
    { code: 'f.due and daysUntil(f.due) < 0', means: 'overdue' },
    { code: 'f.due == midnight(0)', means: 'due today' },
    { code: 'os.date("%a %d %b", f.due)', gives: '"Sun 15 Mar"' },
    { code: 'os.date("%Y-%m-%d")', means: 'today’s date' },
  ],
  text: [
    { code: 'f.text:lower()', gives: '"call mum"' },
    { code: 'f.text:sub(1, 4)', gives: '"Call"' },
    { code: 't:find("(A)", 1, true)', means: 'find plain text' },
    { code: 't:match("est:(%d+)")', gives: '"5"' },
    { code: 'f.text:gsub("Mum", "Dad")', gives: '"Call Dad", 1' },
    { code: 'string.format("%03d", 5)', gives: '"005"' },
  ],
} satisfies Record<string, Snippet[]>;

export const FIRST_SCRIPT = `\
function onFilter(t, f, e)
  return f.lists.phone
    and not f.completed
end`;

export const PATTERN_PARTS = [
  ['%d %a %s', 'digit, letter, space'],
  ['%S .', 'not a space, any character'],
  ['[ABC] [^ABC]', 'one of these, none of these'],
  ['+ * ?', '1 or more, 0 or more, 0 or 1'],
  ['^ $ ( )', 'start, end, capture'],
  ['%- %. %(', 'the character after `%`'],
];
