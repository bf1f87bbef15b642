import { quoted } from '../../query/quotes.ts';
import { writeKey } from '../../query/write-query.ts';
import type { OwnTasks } from '../own-tasks.ts';
import { operatorIn, rules, type Found } from '../rewrite.ts';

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

const ROLE_KEYS: Record<string, RegExp> = {
  person: /^(?:who|by|for|with|own|assig|resp|pers|deleg)/i,
  money: /^(?:cost|price|amount|budget|pay|eur|usd)/i,
};

export const keyFor = (role: string, own: OwnTasks): string | undefined =>
  role === 'minutes'
    ? minutesKey(own)
    : [...own.keys.keys()].find((key) => ROLE_KEYS[role].test(key));

function number(found: Found): string {
  const { the, tokens, own } = found;
  const key = writeKey(the('key') ?? minutesKey(own));
  const scale = (from: number): number =>
    /^h/.test(key)
      ? 1
      : Number(tokens.slice(from).find(({ kind }) => kind === 'minutes')?.value ?? 1);
  const [low, high] = tokens.flatMap(({ kind, value }, at) => {
    if (kind === 'number') return Number(value) * scale(at);
    return kind === 'minutes' && tokens[at - 1]?.kind !== 'number' ? scale(at) : [];
  });
  if (high !== undefined) return `${key} >= ${low} and ${key} <= ${high}`;
  const operator = operatorIn(found);
  if (!operator) return `${key} ${the('minutes') ? found.choose('<=', '=', '>=') : '='} ${low}`;
  return `${key} ${the('size')?.length === 1 && !the('suffix') ? found.choose(operator, `${operator}=`) : operator} ${low}`;
}

export const EXTENSIONS = rules(
  // "15 to 60 minutes"
  [
    '(?:key IS)? (?:(?:between|from)? (?:number minutes?|minutes) (?:to|dots|minus) | between (?:number minutes?|minutes) and) number? minutes | key IS sign? (?:between|from)? number (?:to|dots|and) number minutes?',
    number,
  ],
  // "est over 60", "under half an hour"
  [
    'key IS OP* (?:number (?:minutes|key (?!IS OP))?|minutes) suffix? | OP+ number key suffix? | (?:OP|within)* (?:number minutes|minutes) suffix? key?',
    number,
  ],
  // "quick"
  ['effort', ({ the, own }) => `${writeKey(minutesKey(own))} ${the('effort')}`],
  // "who is Sam"
  [
    'key IS (?:sign|equals)? (?:name|word)',
    ({ tokens, the, own }) => {
      const [key, { text }] = [the('key') as string, tokens[tokens.length - 1]];
      const value = own.valuesOf(key).find((one) => one.toLowerCase() === text.toLowerCase());
      return (value ?? the('colon', 'sign')) === undefined
        ? undefined
        : `${writeKey(key)} ${the('sign') === '!=' ? '!=' : '='} ${quoted(value ?? text)}`;
    },
  ],
);
