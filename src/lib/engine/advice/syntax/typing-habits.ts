/** Syntax errors that come from a phone's keyboard, or from not knowing one of Lua's rules. */
import { keyAccess, LUA_KEYWORDS, luaString } from '../../lua/literals.ts';
import { CALLBACK_NAMES } from '../../simpletask/callback-facts.ts';
import { lookupOf } from '../field-names.ts';
import type { Habit } from './habit.ts';

const capitalised = LUA_KEYWORDS.flatMap((word) => [
  word[0].toUpperCase() + word.slice(1),
  word.toUpperCase(),
]);
const CALLBACK = CALLBACK_NAMES.join('|');

const keyboard = (pattern: RegExp, cause: string, lua: Habit['lua'], action?: string): Habit => ({
  pattern,
  cause,
  lua,
  action,
  keyboard: true,
});

export const KEYBOARD_HABITS: Habit[] = [
  keyboard(
    /[“”„«»‘’]/,
    'These quotes are curly, and Lua reads only straight quotes.',
    (quote) => (/[‘’]/.test(quote) ? "'" : '"'),
    'Use straight quotes',
  ),
  keyboard(
    /[^\S \t-\r]|[\u200b-\u200f\u2060]/,
    'There is an invisible character here, which Lua cannot read.',
    ' ',
    'Replace it with a normal space',
  ),
  keyboard(/—|(?<=^[ \t]*)–/, 'The keyboard changed two hyphens into the long dash {}.', '--'),
  keyboard(/[–−]/, 'The keyboard changed a hyphen into the long dash {}.', '-'),
  keyboard(/…/, 'The keyboard changed the dots into the single character {}.', '..'),
  keyboard(
    new RegExp(`(?<![\\w.:])(?:${capitalised.join('|')}|ElseIf)\\b`),
    '{} has a capital, but words such as `if` and `end` must be in lower case.',
    (word) => word.toLowerCase(),
  ),
];

const afterDot = (name: string, cause: string, lua?: Habit['lua']): Habit => ({
  pattern: new RegExp(`(?<=[a-z_\\])]\\d*)\\.(${name})`, 'i'),
  cause,
  lua: lua ?? ((_, key) => `[${luaString(key)}]`),
  local: true,
  lesson: 'learn/nil-dots-nesting/#when-a-dot-will-not-do',
});

export const LUA_HABITS: Habit[] = [
  {
    pattern: /(?<=^[ \t]*(?:local )?\w+ *)==(?=[^]*\breturn\b)/,
    local: true,
    cause: '`==` compares two values. It does not store a value.',
    lua: '=',
  },
  {
    pattern: /(?<=:)(?:lower|upper)(?= *(?:[:=~.)]|$))/,
    cause: '{} needs parentheses after it.',
    lua: (name) => `${name}()`,
  },
  {
    pattern: /(?<=function \w+\()\w+(?:,? \w+)+(?=\))/,
    local: true,
    cause: 'The names {} need commas between them.',
    lua: (names) => names.replace(/,? /g, ', '),
  },
  {
    pattern: /(?<=^[ \t]*)(?:- *([a-z][\w ,.:@+]*)|([A-Z][a-z]+(?:,? [\w@+]+){2,}[.:]?))$/i,
    local: true,
    cause: 'This line is a sentence, and Lua reads it as code.',
    action: 'Make it a comment, with `--`',
    applies: (_, [, dashed, words]) =>
      !!dashed || (/^[A-Z]/.test(words) && !/\b(?:then|do|end|return)\b/i.test(words)),
    lua: (_, dashed, words) => `-- ${dashed || words}`,
  },
  {
    pattern: /(?<![=~<>])=(?!=)/,
    local: true,
    cause: 'A single `=` stores a value. It does not compare two values.',
    lua: '==',
  },
  afterDot('[@+][^\\s()[\\].,=~]+', 'In {}, the `@` or `+` cannot come after a dot.', (_, name) =>
    keyAccess('', name.slice(1)),
  ),
  afterDot('\\d\\w*', 'A name after a dot cannot start with a digit.', (_, key) =>
    /^\d\d?$/.test(key) ? `[${key}]` : `["${key}"]`,
  ),
  afterDot('\\w+(?:-\\w+)+', 'In {}, Lua reads the dash as a minus sign.'),
  afterDot(
    `(?:${LUA_KEYWORDS.join('|')})\\b`,
    'The name in {} is a special word in Lua, so it cannot come after a dot.',
  ),
  afterDot(
    '\\w*[^\\s!-~][^\\s()[\\].,=~]*',
    'A name after a dot can have only the letters A to Z, digits and underscores.',
  ),
  {
    pattern: /(?<=\b(?:return|if|elseif|and|or|not) +)[@+][a-z][\w-]*/i,
    cause: 'Lua cannot read {} as a list or tag.',
    applies: (bare) => /\(t, *f\b/.test(bare),
    lua: (name) => lookupOf(name),
  },
  {
    pattern: /([\w.]+)\[((?:" *"|' *')(?:, *(?:" *"|' *'))+)\]/,
    cause: 'Square brackets can look up only one name, and {} has more.',
    action: 'Look up each name, and join them with `or`',
    lua: (_, set, names) =>
      `(${names
        .split(/, */)
        .map((name) => `${set}[${name}]`)
        .join(' or ')})`,
  },
  {
    pattern: /(?<=\b(?:then|else)\s+)(?:show|hide)(?=\s+(?:else|elseif|end)\b)/,
    cause: 'Lua has no word {}.',
    lua: (word) => `return ${word === 'show'}`,
  },
  {
    pattern: /\b(\d+) *(day|week|hour)s?\b(?! *=)/,
    cause: 'Lua cannot read {}. Dates are counted in seconds.',
    lua: (_, count, unit) => `${count} * ${{ day: 86400, week: '7 * 86400' }[unit] ?? 3600}`,
  },
  {
    pattern: /(?<=[\w)\]"'])\.(?= *\r?\n\s*(?:end|else|elseif|return|if|local)\b)/,
    cause: 'A line of Lua does not end with a full stop.',
    lua: '',
  },
  {
    pattern:
      /(?<=\b(?:return|if) .*[\w)\]"'])(?<!\b(?:and|or|not|if|return|then|else|do|end))(?<![^=] " *") (?=not [a-z]|[fe]\.\w)/,
    applies: (bare) => !/\b(?:is|not in|on(?:Display|Group|Sort|Add))\b/.test(bare),
    cause: 'Two conditions need `and` or `or` between them.',
    action: 'Join the conditions with `and`',
    lua: ' and ',
  },
  {
    pattern: /(?<=[[(=,] *)[@+][^\s()[\],]+/,
    local: true,
    cause: '{} is text, so it needs quotes.',
    lua: luaString,
  },
  {
    pattern: /(" *"|' *')(?=:\w)/,
    cause: 'Text in quotes needs parentheses around it when a colon comes next.',
    lua: (text) => `(${text})`,
  },
  {
    pattern: new RegExp(`(?<=^[ \\t]*)(?:${CALLBACK})(?= ?\\()`),
    cause: 'The word `function` is missing before {}.',
    lua: (name) => `function ${name}`,
  },
  {
    pattern: /(?<=function )on\w+(?= *$)/,
    cause: '{} needs parentheses after it, with the arguments inside.',
    lua: (name) => `${name}(t, f, e)`,
  },
  {
    pattern: /(?<=function )on +\w+/,
    cause: 'The name {} has a space in it.',
    lua: (name) => name.replace(/ /g, ''),
  },
  {
    pattern: /\blocal (?=(?:function )?\w+[.:]\w)/,
    cause: 'A key of a table cannot be `local`.',
    lua: '',
  },
  {
    pattern: /\belse(?= .*\bthen\b)(?! +if\b)/,
    cause: '`else` cannot have a condition.',
    lua: 'elseif',
  },
  {
    pattern: /(?<=\belse|\bfunction [\w.]+\(.*\)) +(?:then|do)\b/,
    local: true,
    cause: '{} does not belong here.',
    lua: '',
  },
];
