/** Removes the words that say nothing, and makes each comparison one token. */
import { mirrored } from '../calendar.ts';
import { repeating } from '../lexicon.ts';
import { drop, rules } from '../rewrite.ts';
import { token } from '../token.ts';
import { keyFor } from './extensions.ts';

const VALUE = '(?:day|short|now|month|part|quarter|number|unit|minutes|letter|which|edge)';
const isArticle = (text: string): boolean => /^[aiI]$/.test(text);
const orEqual = (operator = ''): string => `${operator[0]}=`;

export const TIDYING = rules(
  // "a" and "I" are priorities only where the words around them say so.
  [
    '(?<=priority (?:colon|OP|filler|between|from)*|letter (?:or|and|comma|to|dots)|open OP?) letter (?!unit|minutes)',
    ({ tokens: [one] }) => [{ ...one, text: one.value.padEnd(2) }],
  ],
  [
    'letter (?=(?:or|and|comma|to|dots) letter)',
    ({ tokens: [one] }) => (one.value === 'A' ? [{ ...one, text: 'A' }] : undefined),
  ],
  [
    '(?<!has|not|none) letter (?=priority)',
    ({ tokens: [one] }) => (one.value === 'A' ? [{ ...one, text: 'A' }] : undefined),
  ],
  ['letter', ({ tokens: [{ text }] }) => (isArticle(text) ? [] : undefined)],
  // "not due for another week"
  [
    'not field filler+ size? filler? (?=number? unit)',
    ({ tokens, the }) =>
      tokens.some(({ text }) => text === 'for')
        ? [tokens[1], token('sign', the('size') ?? '>')]
        : undefined,
  ],
  // "open for more than a week"
  [
    '(?<!late|field|ago) filler (?=size? filler? number? unit)',
    ({ tokens: [{ text }] }) => (text === 'for' ? token('ago', 'created') : undefined),
  ],
  // "errands and anything due today"
  [
    'and (?:filler|also)',
    ({ tokens: [, { text }] }) =>
      /^(?:(?:any|every)thing|all|also|whatever|those)$/i.test(text)
        ? token('and', 'wide')
        : undefined,
  ],
  // "tags that start with home"
  [
    '(?<!name|term) set (?:colon|filler)* contains colon? term',
    ({ the, tokens }) => {
      const isStart = tokens.some(({ text }) => /^(?:start|begin)/.test(text));
      const [, part] = /^"(\p{L}+)"$/u.exec(the('term') ?? '') ?? [];
      return part && `${the('set')}${isStart ? '' : '*'}${part}*`;
    },
  ],
  // "unassigned", "the time estimate"
  [
    'role',
    ({ tokens: [{ value, text }], own }) => {
      const key = keyFor(value.replace('-', ''), own);
      if (!key) return token(text === 'assigned' ? 'has' : 'word', text);
      return [...(value[0] === '-' ? [token('not')] : []), token('key', key, text)];
    },
  ],
  // "the 3 next days"
  ['number which (?=unit)', ({ tokens }) => tokens.reverse()],
  // "<30m" is more likely minutes than months.
  [
    '(?<!(?:field|late|which|older).*) number unit (?!ago|late)',
    ({ tokens: [count, { text }], choose }) =>
      text === 'm' && Number(count.value) >= 5 && choose(true, false)
        ? [count, token('minutes', '1')]
        : undefined,
  ],
  // "an hour max", "2 hours plus"
  [
    '(?<=unit|minutes) (?:size|or) (?=$|comma|and)',
    ({ the }) =>
      the('or') === '' ? token('suffix', '>=') : the('size')?.[1] && token('suffix', the('size')),
  ],
  // "3+ days"
  [
    'number plus (?:unit|minutes)',
    ({ tokens: [count, , unit] }) => [count, unit, token('suffix', '>=')],
  ],
  // "before the week is over"
  ['which? unit ending', ({ tokens }) => [token('edge', '<='), ...tokens.slice(0, -1)]],
  ['ending', drop],
  // "(A)-(C)"
  [
    'open letter close to open letter close',
    ({ tokens }) => tokens.filter(({ kind }) => kind === 'letter' || kind === 'to'),
  ],
  // "every 2 weeks"
  [
    '(?<!group|sort|total|key|number) by number? unit',
    ({ tokens: [{ text }], the }) =>
      text === 'every' ? repeating(`${the('number') ?? 1}${the('unit')}`) : undefined,
  ],
  ['filler|contains|(?<=^) letter (?=unit|minutes)', drop],
  [`(?<!${VALUE}) to | to (?!${VALUE})`, drop],
  ['(?<=not|has) colon | (?<=number) colon number', drop],
  [
    'size (?=which|day)',
    ({ tokens: [{ text }] }) => (text === 'over' ? token('within', 'in') : undefined),
  ],
  // A word that no task has must not part a comparison from its value.
  [
    '(?<=OP|by|field|within|which) word (?=day|month|number|unit|which|OP|by|within)',
    ({ tokens: [word], own, unknown }) =>
      own.tasks.length === 0 || own.contains(word.text) ? undefined : (unknown.push(word), []),
  ],
  // "does not start until May"
  [
    'not field order',
    ({ tokens: [, field, { text }] }) =>
      /^(?:un)?till?$/i.test(text) ? [field, token('order', '>=')] : undefined,
  ],
  ['(?<!field) recent (?=within? (?:day|which))', () => token('field', 'created')],
  ['(?<=number) daysleft', () => token('unit', 'd')],
  [`from (?!${VALUE})`, drop],
  // "above medium"
  ['(?<=size) level', ({ the }) => token('letter', /[A-Z]/.exec(the('level') as string)?.[0])],
  // "due:+3", "due:!today", "sort:-pri"
  ['(?<=field colon? sign?) plus (?=number)', drop],
  ['(?<=field colon) bang', () => token('not')],
  ['(?<=sort colon?) bang', () => token('direction', 'down')],
  // "due date"
  [
    '(?:field|late) (?:date|field)+',
    ({ tokens: [first], all }) =>
      all('field').every((key) => key === (first.kind === 'late' ? 'due' : first.value))
        ? first
        : undefined,
  ],
  ['date field?', ({ the }) => token('field', the('field') ?? 'due')],
  // "less than or equal to"
  [
    '(?:order|size) or equals | equals or (?:order|size)',
    ({ tokens, the }) =>
      token(
        tokens.some(({ kind }) => kind === 'size') ? 'size' : 'order',
        orEqual(the('order', 'size')),
      ),
  ],
  // "no later than" is "on or before".
  [
    '(?<!has) not (?:order|size) (?=day|number|unit|minutes|which|letter|month)',
    ({ tokens: [, { kind, value }] }) =>
      token(kind, value.length > 1 ? mirrored(value[0]) : orEqual(mirrored(value))),
  ],
  // "B or higher"
  [
    '(?<=day|short|number|unit|minutes|letter|priority|close|month|ago|key) (?:or|and) (?:order|size) (?!day|short|number|unit|minutes|which|edge|letter|month)',
    ({ the }) => token('suffix', orEqual(the('order', 'size'))),
  ],
);
