/** Known ways to write a syntax error, and how to undo each. */
import { parse, type SyntaxFault } from '../../lua/syntax.ts';
import { LUA_KEYWORDS, luaString } from '../../lua/literals.ts';
import { applyEdits } from '../../problem.ts';
import { CALLBACK_NAMES } from '../../simpletask/callback-facts.ts';

export interface Slip {
  /** Is matched against the code with its comments and the insides of its strings blanked. */
  pattern: RegExp;
  cause(found: string): string;
  remedy: string;
  /** Absent where there is no certain repair. */
  repair?(found: string): string;
  /** Whether only a match at the error counts; otherwise all are repaired together. */
  local?: boolean;
  keyboard?: boolean;
  lesson?: string;
}

const capitalised = LUA_KEYWORDS.flatMap((word) => [
  word[0].toUpperCase() + word.slice(1),
  word.toUpperCase(),
]);
const DOTS = 'learn/nil-dots-nesting/#when-a-dot-will-not-do';
const inBrackets = (found: string): string => `[${luaString(found.slice(1))}]`;

const foreign = (pattern: RegExp, lua: string, repair = (): string => lua): Slip => ({
  pattern,
  cause: (found) => `\`${found.trim()}\` belongs to other languages, not to Lua.`,
  remedy: `Write \`${lua.trim()}\`.`,
  repair,
});

const keyboard = (
  pattern: RegExp,
  cause: Slip['cause'],
  remedy: string,
  repair: Slip['repair'],
): Slip => ({ pattern, cause, remedy, repair, keyboard: true });

const SLIPS: Slip[] = [
  keyboard(
    /[“”„«»‘’]/g,
    () => 'These are curly quotes, which phone keyboards put in by themselves.',
    'Use straight quotes: `"`.',
    (quote) => (/[‘’]/.test(quote) ? "'" : '"'),
  ),
  keyboard(
    /[^\S \t-\r]|[\u200b-\u200f\u2060]/g,
    () => 'There is a no-break space or another invisible character here.',
    'Replace it with an ordinary space.',
    () => ' ',
  ),
  keyboard(
    /[—–−]/g,
    () => 'This long dash is a keyboard’s idea of `--` or `-`.',
    'Type plain hyphens.',
    (dash) => (dash === '—' ? '--' : '-'),
  ),
  keyboard(
    /…/g,
    () => 'This is one character, a keyboard’s idea of a row of dots.',
    'Type the dots one by one: two to join text.',
    () => '..',
  ),
  keyboard(
    new RegExp(`(?<![\\w.:])(?:${capitalised.join('|')})\\b`, 'g'),
    (word) => `\`${word}\` has a capital, and Lua’s own words have none.`,
    'Write it in small letters.',
    (word) => word.toLowerCase(),
  ),
  foreign(/!==?/g, '~='),
  foreign(/===/g, '=='),
  foreign(/ ?&& ?/g, ' and '),
  foreign(/ ?\|\| ?/g, ' or '),
  foreign(/!(?!=) ?/g, 'not '),
  foreign(/(?<=^[ \t]*)\/\//gm, '--'),
  foreign(/\bels?if\b/g, 'elseif'),
  {
    pattern: /\/\//g,
    local: true,
    cause: () => 'The Lua on the phone has no `//`.',
    remedy: 'To divide, write `math.floor(a / b)`. A comment starts with `--`.',
  },
  {
    pattern: /<const>|<close>/g,
    local: true,
    cause: (found) => `The Lua on the phone has no \`${found}\`.`,
    remedy: 'Leave it out.',
    repair: () => '',
  },
  {
    pattern: /<<|>>|[&|]|~(?!=)/g,
    local: true,
    cause: (found) => `The Lua on the phone has no \`${found}\`.`,
    remedy: 'Use `and`, `or` and `not`, or for bits the `bit32` functions.',
  },
  {
    pattern: /[-+*]=|\.\.=|\+\+/g,
    local: true,
    cause: (found) => `Lua has no \`${found}\`.`,
    remedy: 'Write it out, as in `n = n + 1`.',
  },
  {
    pattern: /(?<![=~<>])=(?!=)/g,
    local: true,
    cause: () => 'One `=` stores a value. It does not compare.',
    remedy: 'Write `==` to compare.',
    repair: () => '==',
  },
  {
    pattern: /(?<=[\w\])])\.[@+][^\s()[\].,=~]+/g,
    local: true,
    lesson: DOTS,
    cause: () => 'A dot cannot be followed by `@` or `+`.',
    remedy:
      'A key that starts with one needs brackets and quotes: `["@home"]`. For a list or tag, just drop the sign: `f.lists.home`.',
  },
  {
    pattern: /(?<=[a-z_\])]\d*)\.\d\w*/gi,
    local: true,
    lesson: DOTS,
    cause: () => 'A dot cannot be followed by a digit.',
    remedy: 'Use brackets: `A[1]` for the number, `A["1"]` for the text.',
  },
  {
    pattern: /(?<=[\w\])])\.\w+(?:-\w+)+/g,
    local: true,
    lesson: DOTS,
    cause: (found) => `In \`${found}\` the dash is a minus sign.`,
    remedy: 'Put the name in brackets and quotes.',
    repair: inBrackets,
  },
  {
    pattern: new RegExp(`(?<=[\\w\\])])\\.(?:${LUA_KEYWORDS.join('|')})\\b`, 'g'),
    local: true,
    lesson: DOTS,
    cause: (found) => `\`${found.slice(1)}\` is one of Lua’s own words, so it cannot follow a dot.`,
    remedy: 'Put the name in brackets and quotes.',
    repair: inBrackets,
  },
  {
    pattern: /(?<=[\w\])])\.\w*[^\s!-~][^\s()[\].,=~]*/g,
    local: true,
    lesson: DOTS,
    cause: () => 'A name after a dot may hold only plain English letters, digits and `_`.',
    remedy: 'Put the name in brackets and quotes.',
    repair: inBrackets,
  },
  {
    pattern: new RegExp(`(?<=^[ \\t]*)(?:${CALLBACK_NAMES.join('|')})(?= ?\\()`, 'gm'),
    cause: (name) => `The word \`function\` is missing before \`${name}\`.`,
    remedy: 'Start the line with `function`.',
    repair: (name) => `function ${name}`,
  },
  {
    pattern: /\belse[ \t]+if\b/g,
    cause: () => '`else if` opens a second `if`, which needs an `end` of its own.',
    remedy: 'Write `elseif` as one word.',
    repair: () => 'elseif',
  },
];

const COMMENT_OR_STRING =
  /--\[(=*)\[[^]*?\]\1\]|--.*|\[(=*)\[[^]*?\]\2\]|["“”„«](?:\\[^]|[^"\\\n])*?["“”»]|['‘’](?:\\[^]|[^'\\\n])*?['‘’]/g;
const STRAIGHT_FIRST = new RegExp(
  `"(?:\\\\[^]|[^"\\\\\\n])*"|'(?:\\\\[^]|[^'\\\\\\n])*'|${COMMENT_OR_STRING.source}`,
  'g',
);

const blanked = (source: string): string =>
  source.replace(STRAIGHT_FIRST, (text) =>
    text.startsWith('--')
      ? text.replace(/./g, ' ')
      : text[0] + text.slice(1, -1).replace(/./g, ' ') + text.at(-1),
  );

/** Searching is quadratic at worst, and no script typed on a phone comes near this. */
const LONGEST_SOURCE = 20_000;
const MOST_REPAIRS = 12;

export interface Diagnosis {
  slip: Slip;
  from: number;
  to: number;
  /** The source with this slip undone. */
  repaired?: string;
}

/** The slip whose repair lets the parser get further, or that sits right at the error. */
export function diagnose(source: string, fault: SyntaxFault): Diagnosis | undefined {
  if (source.length > LONGEST_SOURCE) return undefined;
  const code = blanked(source);
  for (const slip of SLIPS) {
    const spans = [...code.matchAll(slip.pattern)]
      .map(({ index, 0: found }) => ({
        from: index,
        to: index + found.length,
        insert: slip.repair?.(found) ?? found,
      }))
      .filter(({ from, to }) => !slip.local || (from <= fault.at && fault.at <= to));
    if (spans.length === 0) continue;
    const { from, to } = spans.findLast((span) => span.from <= fault.at) ?? spans[0];
    if (!slip.repair) return { slip, from, to };

    const repaired = applyEdits(source, spans);
    const growth = spans.reduce(
      (sum, span) => sum + (span.from <= fault.at ? span.insert.length - (span.to - span.from) : 0),
      0,
    );
    const next = parse(repaired).fault;
    if (!next || next.at > fault.at + growth) return { slip, from, to, repaired };
  }
  return undefined;
}

/** The source with every slip undone, if that leaves nothing wrong. */
export function repairFully(source: string): string | undefined {
  let current: string | undefined = source;
  for (let round = 0; current !== undefined && round < MOST_REPAIRS; round++) {
    const { fault } = parse(current);
    if (!fault) return current;
    current = diagnose(current, fault)?.repaired;
  }
  return undefined;
}
