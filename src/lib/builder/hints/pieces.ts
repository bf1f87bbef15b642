/** Cuts loose text into quotes, names, numbers, punctuation and words. */
import { readDate } from '../../engine/todotxt/dates.ts';
import { QUOTED, quoted, unquoted } from '../query/quotes.ts';
import { dateOf, dayOf } from './calendar.ts';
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
    '(?<day>\\d{4}[-/.]\\d\\d?(?:[-/.]\\d\\d?)?\\b|20\\d{6}|\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(?:\\d\\d)?|\\d\\d?(?:\\.\\d\\d?\\.(?!\\.)|/\\d\\d?\\b(?! ?h)))',
    '(?<number>\\d+(?:\\.\\d+)?)(?:(?<unit>[dwmybh])\\b|st\\b|nd\\b|rd\\b|th\\b)?',
    "(?<word>\\p{L}[\\p{L}\\p{M}\\p{N}]*(?:['’]\\p{L}+)?)",
    '(?<sign>[<>=!~]=|=[<>]|<>|[<>=≤≥≠])',
    '\\(\\)|\\.\\.+|--+|&&|\\|\\||\\S',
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
  if (mark === '()') return undefined;
  if (mark === '!' || mark === '~')
    return after.trim() && !/\p{L}$/u.test(before) ? 'bang' : undefined;
  if (mark === '/') return /\S$/.test(before) && /^[^\s)]{2}|^[A-Z]/.test(after) ? 'or' : undefined;
  if (!/^[-–−]$/.test(mark)) return MARKS[mark[0]];
  if (/(?:^|\P{L})\p{L}\)? ?$/u.test(before) && /^ ?\(?\p{L}(?!\p{L})/u.test(after)) return 'to';
  if (
    /(?:\b(?:mon|tue|wed|thu|fri|sat)|day)$/i.test(before) &&
    /^(?:tue|wed|thu|fri|sat|sun)/i.test(after)
  )
    return 'to';
  if (/^ ?\d|^(?:[\s)]|$)/.test(after)) return 'minus';
  return /(?:^|[\s(|&:])$/.test(before) ? 'bang' : undefined;
}

/** Countries differ on which comes first, the day or the month. */
function dayIn(text: string, { choose, calendar }: Context): string {
  const [a, b, c] = text
    .replace(/^(\d{4})(\d\d)(?=\d\d)/, '$1-$2-')
    .split(/\D/)
    .filter(Boolean)
    .map((part) => part.padStart(2, '0'));
  if (a.length === 4) return [a, b, c].filter(Boolean).join('-');
  const year = c?.padStart(4, '20') ?? dateOf(calendar.today).slice(0, 4);
  const orders = [`${year}-${b}-${a}`, `${year}-${a}-${b}`].filter(readDate);
  const away = (date: string): number => Math.abs(dayOf(date) - calendar.today);
  return choose(...(orders.length > 0 ? orders.sort((x, y) => away(x) - away(y)) : [text]));
}

/** Whether `key:value` is an extension, and not another tool's way to write a condition. */
function isExtension(key: string, value: string, own: OwnTasks): boolean {
  if (key === 'rec' || key === 'h') return /^\+?[1-9]/.test(value);
  if (/^(?:due|t|pri)$/.test(key)) return false;
  if (own.keys.get(key)?.has(value)) return true;
  if (/^(?:none|yes|not)$/.test(PHRASES.get(value)?.kind ?? '') || /\.\.|^\*$/.test(value))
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
  if (bare === 'none' && own.named(bare).length === 0) return [token('not'), token('set', text[0])];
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
  const text = closed
    .replace(/\bw\/(?:o\b|(?= ))/gi, (short) => (short.length > 2 ? 'without' : 'with'))
    .replace(/(?<![\w:])(\d)h(\d\d)m?\b/g, (_, hours, minutes) => `${hours * 60 + +minutes} min`)
    .replace(/[$£€] ?([\d.]+)|([\d.]+) ?[$£€]/g, '$1$2 euro');
  return [...text.matchAll(PIECE)].flatMap((match): Token | Token[] => {
    const { name, quote, link, key, value, day, number, unit, word, sign } = match.groups ?? {};
    const [typed] = match;
    if (name) return nameOrWords(name, context);
    // `due:"next week"`, `priority in ('A', 'B')`
    const isValue =
      quote &&
      /(?:due|date|within|estimate|before|after)[:=<> ]+$/i.test(text.slice(0, match.index));
    if (isValue || /^.[A-Z].$/.test(quote ?? '')) return piecesOf(unquoted(quote), context);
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
