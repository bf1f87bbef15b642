/** What could come next in a query. */
import { DATE_KEYS, STATES, type NameSet } from '../condition.ts';
import { NEAR_DAYS, WEEKDAYS } from './when.ts';
import { writeKey, writeName } from './write-query.ts';

const DATES = [
  ...NEAR_DAYS.slice(1),
  '7d',
  '-7d',
  'this week',
  'next week',
  'last week',
  'this month',
  'next month',
  'last month',
  NEAR_DAYS[0],
  ...WEEKDAYS,
];
const WORDS = [
  'and',
  'or',
  'not',
  'today',
  'tomorrow',
  ...STATES,
  'pri',
  ...Object.keys(DATE_KEYS).map((key) => `${key}:`),
];

export function suggestions(
  before: string,
  names: Record<NameSet | 'e', string[]> = { lists: [], tags: [], e: [] },
): { typed: string; words: string[]; isExpected: boolean } {
  const [, key, value] =
    /(?:^|[\s(!-])(due|t|created|finished|pri|priority)(?::|:?\s*[<>=!]+\s*)((?:(?:this|next|last) )?[^\s()<>=!]*)$/i.exec(
      before,
    ) ?? [];
  if (key)
    return {
      typed: value,
      words: /^pri/i.test(key) ? [...'ABCDE'] : DATES,
      isExpected: !before.endsWith(':'),
    };

  const typed = /[^\s()!&|]*$/.exec(before)?.[0].replace(/^-/, '') ?? '';
  const set = typed.startsWith('@') ? 'lists' : typed.startsWith('+') ? 'tags' : undefined;
  const words = set
    ? names[set].map((name) => writeName(set, [name]))
    : [...new Set([...WORDS, ...names.e.map((name) => `${writeKey(name)}:`)])];
  return { typed, words, isExpected: false };
}
