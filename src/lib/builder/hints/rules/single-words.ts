/** What a word means when no other rule has used it. */
import { quoted } from '../../query/quotes.ts';
import { writeKey } from '../../query/write-query.ts';
import { familyOf } from '../lexicon.ts';
import { written } from '../own-tasks.ts';
import { drop, rules, type Found } from '../rewrite.ts';
import { stem } from '../spelling.ts';
import { token, type Token } from '../token.ts';
import { nameFor } from './names.ts';

/** What a field, a key or a state means with nothing after it. */
function present({ kind, value, text }: Token, { choose }: Found): string {
  if (kind !== 'field' && kind !== 'key') return value;
  if (value === 'finished') return /date/i.test(text) ? 'finished:' : 'done';
  if (/^(?:start|begin|started)$/i.test(text)) return choose('not future', 't <= today');
  return /^due$/i.test(text) ? choose('due:', 'due <= today') : `${writeKey(value)}:`;
}

/** A word that no task has is more likely one that the lexicon lacks. */
function anyWord(found: Found): Token[] | string {
  const { own, choose } = found;
  const [{ kind, text }] = found.tokens;
  if (own.named(text).length > 0) return nameFor(token('word', text), found);
  const related = familyOf(text)?.flatMap((word) => own.named(word).map(written)) ?? [];
  if (related.length > 0) {
    const isInATask = own.words.has(text.toLowerCase());
    if (choose(!isInATask, isInATask)) return choose(...related.slice(0, 2));
  }
  const forms = [text, stem(text.toLowerCase())];
  const had =
    forms.find((form) => own.words.has(form.toLowerCase())) ??
    forms.find((form) =>
      kind === 'word' && form.length > 3 ? own.contains(form) : own.contains(` ${form} `),
    );
  const isText = !!had || (kind === 'word' && own.tasks.length === 0);
  // "tasks for Sam"
  const [key, value] = own.extensionWith(text) ?? [];
  if (key && value && choose(true, false)) return `${writeKey(key)} = ${quoted(value)}`;
  if ((isText || kind === 'word') && choose(isText, !isText)) return quoted(had ?? text);
  found.unknown.push(found.tokens[0]);
  return [];
}

const THING = '(?:field|priority|set|key|term|late)';

/** Before the dates, which would take `due != none` for a comparison with today. */
export const YES_OR_NO = rules(
  // "done:n"
  [
    '(?<=(?:field|term) colon) (?:letter|number) (?!unit|minutes|to|dots)',
    ({ tokens: [{ value }] }) =>
      /^[Y1]$/.test(value) ? token('yes') : /^[N0]$/.test(value) ? token('none') : undefined,
  ],
  // "due:none", "priority is not set"
  [
    `${THING} (?:colon? sign? not? (?:none|yes) (?!dots) colon? | colon sign? not) (?=$|and|or|close|comma|bang) | ${THING} (?:colon sign?|sign) (?:none|yes|not) (?!dots|day|OP|letter|colon)`,
    (found) => {
      const noes = found.all('not', 'none').length + Number(found.the('sign') === '!=');
      return `${noes % 2 ? 'not ' : ''}(${present({ ...found.tokens[0], text: '' }, found)})`;
    },
  ],
);

export const SINGLE_WORDS = rules(
  // "overdue + today"
  ['(?<=term) plus (?=term|field|late)', ({ choose }) => token(choose('or', 'and'))],
  ['plus', () => '+'],
  // "no due"
  [
    '(?<=not|has|none|bang|yes) field',
    ({ tokens: [{ value, text }], choose }) => {
      if (value !== 'due') return undefined;
      if (/^dates?$/i.test(text)) return choose('due:', 'due: or t:');
      return /^due$/i.test(text) ? choose('due:', 'due <= today') : 'due:';
    },
  ],
  // "status != done"
  [
    '(?<!term|field|key|priority) sign (?=term|field|late)',
    ({ the }) => (the('sign') === '!=' ? token('not') : the('sign') === '=' ? [] : undefined),
  ],
  // "the task who is late"
  ['(?<!not|has|none|bang) key (?!colon)', ({ the }) => (the('key') === 'who' ? [] : undefined)],
  ['field|key|priority|late|now', (found) => present(found.tokens[0], found)],
  ['none', () => token('not')],
  // "today including overdue"
  ['(?<=term) and? also (?=term)', () => token('or')],
  ['set|colon|within|has|yes|also|to|from|by|minus|dots|equals', drop],
  [
    'which|first',
    ({ the, own, rest, choose }) => {
      if (the('first') !== 'first' && (the('which') !== 'next' || own.named('next').length > 0))
        return the('which') === 'this' ? [] : undefined;
      // "What is next?"
      const parked = ['waiting', 'someday', 'maybe'].flatMap((word) => own.named(word));
      const meaning = choose('urgent', 'unparked', 'first');
      if (meaning === 'first') rest.limit ??= { onePer: 'tag' };
      else rest.order ??= [{ by: 'urgency' }];
      return ['not future', ...(meaning === 'unparked' ? parked.map(written) : [])].join(' not ');
    },
  ],
  ['[^term and or comma open close not except hide bang]', anyWord],
);
