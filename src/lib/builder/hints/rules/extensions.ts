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

export const EXTENSIONS = rules(
  // "15 to 60 minutes"
  [
    '(?:key IS)? (?:between|from)? number minutes? (?:to|dots|minus) number minutes | key IS sign? (?:between|from)? number (?:to|dots|and) number minutes? | between number and number minutes',
    number,
  ],
  // "est over 60", "under half an hour"
  [
    'key IS OP* number minutes? suffix? | (?:OP|within)* (?:number minutes|minutes) suffix? key?',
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
