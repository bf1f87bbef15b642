/** Conditions on priorities, lists, tags and extensions, and what a word means when it stands alone. */
import { quoted } from '../../query/quotes.ts';
import { writeKey } from '../../query/write-query.ts';
import { written, type OwnTasks } from '../own-tasks.ts';
import { drop, mirrored, operatorIn, type Found, type Rule } from '../rewrite.ts';
import { stem } from '../spelling.ts';
import { token, type Token } from '../token.ts';

const TIME_KEY = /^(?:est|dur|min|time|eff|len|take)/i;

/** The extension in which the reader keeps how long a task takes. */
export function minutesKey(own: OwnTasks): string {
  const keys = [...own.keys.keys()].filter(
    (key) => !key.includes(':') && /^\d/.test(own.valuesOf(key)[0]),
  );
  return (
    keys.find((key) => TIME_KEY.test(key)) ?? keys.find((key) => /^(?:e|m|d)$/.test(key)) ?? 'est'
  );
}

function nameFor({ kind, value, text }: Token, { own, choose }: Found, sign?: string): string {
  const names = own.named(kind === 'name' ? value : text);
  const fitting = names.filter((name) => name[0] === sign);
  const meant = (fitting.length > 0 ? fitting : names).map(written);
  if (meant.length === 0) return written(`${sign}${text}`);
  return meant.length > 1 ? choose(...meant.slice(0, 2), meant.join(' or ')) : meant[0];
}

function priority(found: Found): string {
  const letter = found.the('letter') ?? String.fromCharCode(64 + Number(found.the('number')));
  const operator =
    operatorIn(found) ?? (found.the('plus') === '' ? '>=' : found.the('minus') === '' ? '<=' : '=');
  if (operator === '=') return `(${letter})`;
  // In words, and in topydo's brackets, "greater" is more important, and so earlier in the alphabet.
  if (found.the('order') ?? (found.the('priority') && found.the('sign')))
    return `pri ${operator} ${letter}`;
  const test = `pri ${mirrored(operator)} ${letter}`;
  if (operator[0] !== '<') return test;
  const orNone = letter === 'Z' && operator === '<' ? 'not pri' : `${test} or not pri`;
  return found.the('open') === undefined ? found.choose(test, orNone) : found.choose(orNone, test);
}

function number(found: Found): string {
  const { the, all, own } = found;
  const key = writeKey(the('key') ?? minutesKey(own));
  const scale = /^h/.test(key) ? 1 : Number(the('minutes') ?? 1);
  const [low, high] = (the('number') ? all('number') : ['1']).map((one) => Number(one) * scale);
  if (high !== undefined) return `${key} >= ${low} and ${key} <= ${high}`;
  const operator = operatorIn(found);
  if (!operator) return `${key} ${the('minutes') ? found.choose('<=', '=') : '='} ${low}`;
  return `${key} ${the('size')?.length === 1 && !the('suffix') ? found.choose(operator, `${operator}=`) : operator} ${low}`;
}

/** What a field, a key or a state means with nothing after it. */
function present({ kind, value, text }: Token, { choose }: Found): string {
  if (kind !== 'field' && kind !== 'key') return value;
  if (value === 'finished') return /date/i.test(text) ? 'finished:' : 'done';
  if (/^(?:start|begin|started)$/i.test(text)) return choose('not future', 't <= today');
  return /^due$/i.test(text) ? choose('due:', 'due <= today') : `${writeKey(value)}:`;
}

/** A word that no task has is more likely one that the lexicon lacks. */
function anyWord(found: Found): Token[] | string {
  const {
    own,
    choose,
    tokens: [one],
  } = found;
  if (own.named(one.text).length > 0) return nameFor({ ...one, kind: 'word' }, found);
  const forms = [one.text, stem(one.text.toLowerCase())];
  const had =
    forms.find((form) => own.words.has(form.toLowerCase())) ??
    forms.find((form) => form.length > 3 && own.contains(form));
  const isText = one.kind === 'word' && (!!had || own.tasks.length === 0);
  if (
    one.kind === 'word'
      ? choose(isText, !isText)
      : (one.kind === 'number'
          ? own.contains(` ${one.text} `)
          : own.words.has(one.text.toLowerCase())) && choose(true, false)
  )
    return quoted(had ?? one.text);
  found.unknown.push(one.text);
  return [];
}

const NAME = '(?:name|word)';
const THING = '(?:field|priority|set|key|term|late)';

/** Before the dates, which would take `due != none` for a comparison with today. */
export const YES_OR_NO: Rule[] = [
  [
    '(?<=(?:field|term) colon) (?:letter|number) (?!unit|minutes|to|dots)',
    ({ tokens: [{ value }] }) =>
      /^[Y1]$/.test(value) ? token('yes') : /^[N0]$/.test(value) ? token('none') : undefined,
  ],
  [
    `${THING} (?:colon? sign? not? (?:none|yes) (?!dots) colon? | colon sign? not) (?=$|and|or|close|comma|bang) | ${THING} (?:colon sign?|sign) (?:none|yes|not) (?!dots|day|OP|letter|colon)`,
    (found) => {
      const noes = found.all('not', 'none').length + Number(found.the('sign') === '!=');
      return `${noes % 2 ? 'not ' : ''}(${present({ ...found.tokens[0], text: '' }, found)})`;
    },
  ],
];

export const TERMS: Rule[] = [
  [
    'priority IS sign? (?:from|between)? letter (?:to|dots|order) letter | priority between letter and letter | between? letter (?:to|dots) letter priority?',
    ({ all }) => `(${all('letter').sort().join('-')})`,
  ],
  [
    'open OP letter close | priority IS OP* (?:letter|number|open letter close) (?:suffix|(?:plus|minus)(?=$|and|or|term|name))? | OP? priority? (?:open letter close|letter) priority? (?:suffix|(?:plus|minus)$)?',
    priority,
  ],
  ['level priority? | priority IS sign? level', ({ the }) => the('level')],
  [
    '(?:key IS)? (?:between|from)? number minutes? (?:to|dots|minus) number minutes | key IS sign? (?:between|from)? number (?:to|dots|and) number minutes? | between number and number minutes',
    number,
  ],
  [
    'key IS OP* number minutes? suffix? | (?:OP|within)* (?:number minutes|minutes) suffix? key?',
    number,
  ],
  ['effort', ({ the, own }) => `${writeKey(minutesKey(own))} ${the('effort')}`],
  [
    `key IS (?:sign|equals)? ${NAME}`,
    ({ tokens, the, own }) => {
      const [key, { text }] = [the('key') as string, tokens[tokens.length - 1]];
      const value = own.valuesOf(key).find((one) => one.toLowerCase() === text.toLowerCase());
      return (value ?? the('colon', 'sign')) === undefined
        ? undefined
        : `${writeKey(key)} ${the('sign') === '!=' ? '!=' : '='} ${quoted(value ?? text)}`;
    },
  ],
  [
    '(?<!name) set colon? (?:sign|not) colon? (?=name|word) | set colon? sign (?=term)',
    ({ tokens, the }) =>
      the('sign') === '='
        ? [tokens[0], token('colon')]
        : [token('bang'), tokens[0], token('colon')],
  ],
  [
    'set colon .',
    (found) =>
      found.tokens[2].kind === 'term' && /^[@+]/.test(found.tokens[2].value)
        ? found.tokens.slice(2)
        : nameFor(found.tokens[2], found, found.the('set')),
  ],
  [
    'name set | set has? name',
    (found) =>
      nameFor(found.tokens.find(({ kind }) => kind === 'name') as Token, found, found.the('set')),
  ],
  [
    '(?<!has|not|none|yes) (?:word set | set has? word)',
    (found) =>
      nameFor(found.tokens.find(({ kind }) => kind === 'word') as Token, found, found.the('set')),
  ],
  [
    '(?:set|plus) term | term set',
    ({ tokens, the }) =>
      /^[@+]./.test(the('term') ?? '') && the('set')
        ? tokens.filter(({ kind }) => kind === 'term')
        : undefined,
  ],
  ['name', (found) => nameFor(found.tokens[0], found)],
  [
    '(?<=has|not|none|yes|within|bang|(?:not|none|has) .(?:or|and)) set | set (?=colon)',
    ({ the }) => the('set'),
  ],
  ['(?<=term) plus (?=term|field|late)', ({ choose }) => token(choose('or', 'and'))],
  ['plus', () => '+'],
  [
    '(?<=not|has|none|bang|yes) field',
    ({ tokens: [one] }) => (one.value === 'due' ? 'due:' : undefined),
  ],
  ['field|key|priority|late|now', (found) => present(found.tokens[0], found)],
  ['none', () => token('not')],
  ['(?<=term) and? also (?=term)', () => token('or')],
  ['set|colon|within|has|yes|also|to|from|by|minus|dots|equals', drop],
  [
    'which',
    ({ the, own, rest, choose }) => {
      if (the('which') !== 'next' || own.named('next').length > 0)
        return the('which') === 'this' ? [] : undefined;
      // "What is next?"
      if (choose(true, false)) rest.order ??= [{ by: 'urgency' }];
      else rest.limit ??= { onePer: 'tag' };
      return 'not future';
    },
  ],
  ['[^term and or comma open close not except hide bang]', anyWord],
];
