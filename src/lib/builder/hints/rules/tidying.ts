/** Removes the words that say nothing, and makes each comparison one token. */
import { drop, mirrored, rules } from '../rewrite.ts';
import { token } from '../token.ts';

const VALUE = '(?:day|short|now|month|number|unit|letter|which|edge)';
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
  // "open for more than a week"
  [
    '(?<!late|field) filler (?=size filler? number? unit)',
    ({ tokens: [{ text }] }) => (text === 'for' ? token('ago', 'created') : undefined),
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
    ({ tokens: [{ text }], own, unknown }) =>
      own.tasks.length === 0 || own.contains(text) ? undefined : (unknown.push(text), []),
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
    '(?<=day|short|number|unit|minutes|letter|priority|close|month) (?:or|and) (?:order|size) (?!day|short|number|unit|minutes|which|edge|letter|month)',
    ({ the }) => token('suffix', orEqual(the('order', 'size'))),
  ],
);
