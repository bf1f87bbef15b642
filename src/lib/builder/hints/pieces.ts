/** Cuts loose text into quotes, names, numbers, punctuation and words. */
import { QUOTED, quoted, unquoted } from '../query/quotes.ts';
import { PHRASES } from './lexicon.ts';
import type { OwnTasks } from './own-tasks.ts';
import { token, type Context, type Kind, type Token } from './token.ts';
import { respelled } from './words.ts';

const START = '(?<![\\p{L}\\p{N}])';
const PIECE = new RegExp(
  [
    `${START}(?<name>[@+]\\*?(?:${QUOTED})\\*?|(?:[@#]|\\+(?!\\d+ ?[a-z]*\\b))[^\\s(),;|\\\\/"“”]+?(?=[.?!]*(?:[\\s(),;|\\\\/"“”]|&[&@+!]|$)))`,
    `${START}(?<quote>${QUOTED})(?!\\p{L})`,
    '(?<link>[a-z]+://\\S+)',
    '(?<key>\\p{L}[\\p{L}\\p{N}_-]*):(?<value>[^\\s()|&<>=!"“]+)',
    '(?<day>\\d{4}[-/.]\\d\\d?(?:[-/.]\\d\\d?)?\\b|\\d\\d?[-/.]\\d\\d?[-/.]\\d{4})',
    '(?<number>\\d+(?:\\.\\d+)?)(?:(?<unit>[dwmybh])\\b|st\\b|nd\\b|rd\\b|th\\b)?',
    "(?<word>\\p{L}[\\p{L}\\p{M}\\p{N}]*(?:['’]\\p{L}+)?)",
    '(?<sign>[<>=!~]=|=[<>]|<>|[<>=≤≥≠])',
    '\\.\\.+|--+|&&|\\|\\||\\S',
  ].join('|'),
  'giu',
);

const SIGNS: Record<string, string> = {
  '==': '=',
  '=<': '<=',
  '=>': '>=',
  '<>': '!=',
  '~=': '!=',
  '≤': '<=',
  '≥': '>=',
  '≠': '!=',
};
const MARKS: Record<string, Kind> = {
  '(': 'open',
  ')': 'close',
  ',': 'comma',
  ';': 'comma',
  ':': 'colon',
  '&': 'and',
  '|': 'or',
  '+': 'plus',
};

/** The meaning of `-`, `!` and `/` depends on what stands around them. */
function markKind(mark: string, before: string, after: string): Kind | undefined {
  if (mark.startsWith('..')) return 'dots';
  if (mark === '!') return after.trim() && !/\p{L}$/u.test(before) ? 'bang' : undefined;
  if (mark === '/') return /\S$/.test(before) && /^[^\s)]{2}|^[A-Z]/.test(after) ? 'or' : undefined;
  if (!/^[-–−]$/.test(mark)) return MARKS[mark[0]];
  if (/(?:^|\P{L})\p{L} ?$/u.test(before) && /^ ?\p{L}(?!\p{L})/u.test(after)) return 'to';
  if (
    /(?:\b(?:mon|tue|wed|thu|fri|sat)|day)$/i.test(before) &&
    /^(?:tue|wed|thu|fri|sat|sun)/i.test(after)
  )
    return 'to';
  if (/^ ?\d|^(?:[\s)]|$)/.test(after)) return 'minus';
  return /(?:^|[\s(|&])$/.test(before) ? 'bang' : undefined;
}

function dayIn(text: string, { choose }: Context): string {
  const [a, b, c] = text.split(/\D/).map((part) => part.padStart(2, '0'));
  if (a.length === 4) return [a, b, c].filter(Boolean).join('-');
  const orders = [`${c}-${b}-${a}`, `${c}-${a}-${b}`].filter((day) => day.slice(5, 7) <= '12');
  return choose(...(orders.length > 0 ? orders : [text]));
}

/** Whether `key:value` is an extension, and not another tool's way to write a condition. */
function isExtension(key: string, value: string, own: OwnTasks): boolean {
  if (key === 'rec' || key === 'h') return /^\+?\d/.test(value);
  if (/^(?:due|t|pri)$/.test(key)) return false;
  if (own.keys.get(key)?.has(value)) return true;
  if (/^(?:none|yes|not)$/.test(PHRASES.get(value)?.kind ?? '') || value.includes('..'))
    return false;
  return (
    own.keys.has(key) ||
    !key
      .split(/[_-]/)
      .flatMap((word) => respelled(word, own))
      .every((word) => PHRASES.has(word))
  );
}

/** `@done` and Taskwarrior's `+OVERDUE` are words, unless a task has them. Todoist's `#work` is a name. */
function nameOrWords(text: string, context: Context): Token[] {
  const { own } = context;
  const bare = text.slice(1);
  if (text[0] === '#')
    return own.contains(text)
      ? [token('term', quoted(text), text)]
      : [token('set', '+'), ...piecesOf(bare, context)];
  const isWord =
    own.named(bare).length === 0 &&
    (own.tasks.length > 0 || /^\+[A-Z]+$/.test(text)) &&
    respelled(bare).every((word) =>
      /^(?:field|late|term|day|unit|which|period|blocked|not|set|priority)$/.test(
        PHRASES.get(word)?.kind ?? '',
      ),
    );
  return isWord ? [token('has'), token('word', bare)] : [token('term', text)];
}

export function piecesOf(given: string, context: Context): Token[] {
  const closed = given.split('"').length % 2 ? given : `${given}"`;
  const text = closed.replace(/\bw\/(?:o\b|(?= ))/gi, (short) =>
    short.length > 2 ? 'without' : 'with',
  );
  return [...text.matchAll(PIECE)].flatMap((match): Token | Token[] => {
    const { name, quote, link, key, value, day, number, unit, word, sign } = match.groups ?? {};
    const [typed] = match;
    if (name) return nameOrWords(name, context);
    if (quote ?? link) return token('term', quoted(link ?? unquoted(quote)), typed);
    if (key && isExtension(key, value, context.own))
      return token(
        'term',
        value
          .split(',')
          .filter(Boolean)
          .map((one) => `${key}:${one}`)
          .join(' or '),
        typed,
      );
    if (key) return [...piecesOf(key, context), token('colon'), ...piecesOf(value, context)];
    if (day) return token('day', dayIn(day, context), day);
    if (unit)
      return [
        token('number', number),
        /h/i.test(unit) ? token('minutes', '60', unit) : token('unit', unit.toLowerCase()),
      ];
    if (number ?? word) return token(number ? 'number' : 'word', number ?? word, typed);
    if (sign) return token('sign', SIGNS[sign] ?? sign);
    if (typed === '@') return token('term', '@');
    const kind = markKind(
      typed,
      text.slice(0, match.index),
      text.slice(match.index + typed.length),
    );
    return kind ? token(kind, '', typed) : [];
  });
}
