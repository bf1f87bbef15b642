/** Tells a line of code from a line of prose. The code may be broken, so no parser can do it. */
import { LUA_KEYWORDS } from '../../engine/lua/literals.ts';

export type LineKind = 'blank' | 'code' | 'comment' | 'sentence' | 'unclear';

/** With the keywords that people bring from other languages. */
const KEYWORDS = new Set([...LUA_KEYWORDS, ...'var let const def elif endif is null'.split(' ')]);
const LONGEST_LINE = 2000;

/** A mail's quote marks, a line number or a diff's plus sign. The engine has a fix for each. */
const MARGIN = /^\s*(?:(?:>|&gt;)\s?)*(?:\d+(?:[.:)]| ?\|)?(?=\s|$)|\+(?=\s|$|[a-z]))?/;
const STRING = /"(?:\\.|[^"\\])*"|(?<!\p{L})'(?:\\.|[^'\\])*'|[“„][^“”]*[”“]|‘[^’]*’/gu;
const COMMENT_START = /^(?:--(?!-*$)|--$|\/\/|[–—]\s)/;
const CODE_SIGN = new RegExp(
  [
    /^(?:local\s+)?(?:function|func|def)\b\s*[\w.:]*\s*\(/,
    /^(?:local\s+[\w, ]+|function\s+[\w.:]+)$/,
    /^(?:end|else|do|then|repeat|break|endif)[\s,;)}]*$/,
    /^(?:(?:local|var|let|const)\s+)?[a-z_][\w.]*(?:\[[^\]]*\])*(?:\s*,\s*\w+)*\s*[-+]?=/,
    /^(?:else ?)?if\b.*(?:\bthen\b|[=<>]|\w\.\w)/,
    /^(?:for|while)\b.*(?:\bdo$|=|\w\()/,
    /^[a-z_][\w.:]*(?:\(.*[(),{]|\s?\{|\s?"")\s*;?$/,
    /^[{}()\]][\s,;)}]*$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
/** Only in lower case: a sentence may start with "Return" too. */
const STATEMENT_START = /^(?:return|until|goto)\b/;

/** The line with its strings emptied, and without its margin or its comment. */
export const bareLine = (line: string): string =>
  line
    .slice(0, LONGEST_LINE)
    .replace(MARGIN, '')
    .replace(STRING, '""')
    .replace(/\s(?:--|\/\/).*/, '')
    .trim();

/** Code never has three names in a row. */
function hasRunOfWords(bare: string): boolean {
  let run = 0;
  for (const word of bare.split(/\s+/)) {
    const isPlain = /^[\p{L}’']+[.,:!?]?$/u.test(word) && !KEYWORDS.has(word.toLowerCase());
    run = isPlain ? run + 1 : 0;
    if (run === 3) return true;
    if (word.endsWith(',')) run = 0;
  }
  return false;
}

export function kindOfLine(line: string): LineKind {
  const bare = bareLine(line);
  if (!bare) return 'blank';
  if (COMMENT_START.test(bare)) return 'comment';
  if (hasRunOfWords(bare) || /^(?:#+|[-*•])\s|^\*\*|`[^`]+`/.test(bare)) return 'sentence';
  return CODE_SIGN.test(bare) || STATEMENT_START.test(bare) ? 'code' : 'unclear';
}

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** How many more blocks and brackets the line opens than it closes. */
export function depthChange(line: string): number {
  const bare = bareLine(line);
  return (
    count(bare, /\b(?:function|if|do|repeat)\b|[({]/gi) - count(bare, /\b(?:end|until)\b|[)}]/gi)
  );
}

/** Whether the line can only be the middle or the end of something. */
export const continuesCode = (line: string): boolean =>
  /^\s/.test(line) ||
  /^(?:end|else|elseif|return|until|and|or|if|for)\b|^[)}]/.test(bareLine(line));

/** What closes a long string or comment that the line leaves open. */
export function openLongBracket(line: string): string | undefined {
  const [, level, rest] =
    /(?:--|[=(,]\s*|^\s*)\[(=*)\[(.*)/.exec(line.slice(0, LONGEST_LINE)) ?? [];
  return level === undefined || rest.includes(`]${level}]`) ? undefined : `]${level}]`;
}
