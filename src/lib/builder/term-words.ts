/** One condition in plain words. Each completes "a task that …". */
import {
  isAnyName,
  isDateKey,
  SIGNS,
  type Operator,
  type State,
  type Term,
  type Test,
  type Unit,
  type When,
} from './condition.ts';
import { NEAR_DAYS, WEEKDAYS, writeWhen } from './query/when.ts';

export const UNIT_WORDS: Record<Unit, string> = {
  d: 'day',
  w: 'week',
  m: 'month',
  y: 'year',
  b: 'working day',
};
export const NUMBER_WORDS: Record<Operator, string> = {
  '=': 'exactly',
  '!=': 'other than',
  '<': 'less than',
  '<=': 'at most',
  '>': 'more than',
  '>=': 'at least',
};
const DATE_WORDS: Record<Operator, string> = {
  '=': 'on',
  '!=': 'not on',
  '<': 'before',
  '<=': 'on or before',
  '>': 'after',
  '>=': 'on or after',
};
const SPAN_WORDS: Record<Operator, string> = {
  ...DATE_WORDS,
  '=': 'in',
  '!=': 'outside',
  '<=': 'by the end of',
  '>=': 'from the start of',
};
export const PRIORITY_WORDS: Record<Operator, string> = {
  '=': 'exactly',
  '!=': 'other than',
  '<': 'higher than',
  '<=': 'at least',
  '>': 'lower than',
  '>=': 'at most',
};
export const DATE_NAMES = {
  due: 'due date',
  t: 'threshold date',
  created: 'creation date',
  finished: 'completion date',
};
const STATE_WORDS: Record<State, string> = {
  overdue: 'is overdue',
  future: 'starts after today',
  done: 'is completed',
  recurring: 'repeats',
  hidden: 'is hidden',
};
const DATE_VERBS = {
  due: 'is due',
  t: 'starts',
  created: 'was created',
  finished: 'was completed',
};
const NEGATIONS: Record<string, string> = {
  is: 'is not',
  was: 'was not',
  has: 'does not have',
  starts: 'does not start',
  repeats: 'does not repeat',
  contains: 'does not contain',
};

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

function whenWords(when: When): string {
  if (when.kind === 'weekday') return `the next ${capitalised(WEEKDAYS[when.weekday])}`;
  const written = writeWhen(when);
  if (when.kind !== 'offset' || NEAR_DAYS.includes(written)) return written;
  const count = Math.abs(when.count);
  return `${count} ${UNIT_WORDS[when.unit]}${count === 1 ? '' : 's'} ${when.count < 0 ? 'ago' : 'from today'}`;
}

export const operatorWords = (when: When): Record<Operator, string> =>
  when.kind === 'span' || when.kind === 'month' ? SPAN_WORDS : DATE_WORDS;

function dateWords({ key, operator, when, orText }: Extract<Test, { kind: 'date' }>): string {
  const verb = isDateKey(key) ? DATE_VERBS[key] : `has ${key}:`;
  const needsNone = operator === '=' && (when.kind === 'offset' || when.kind === 'span');
  const relation =
    operator === '!=' && operatorWords(when) === DATE_WORDS
      ? 'on a day other than'
      : operatorWords(when)[operator];
  return `${verb} ${needsNone ? '' : `${relation} `}${whenWords(when)}${orText ? `, or the word ${key}:${orText}` : ''}`;
}

function nameWords({ set, parts }: Extract<Test, { kind: 'name' }>): string {
  const [verb, noun] = set === 'lists' ? ['is on', 'list'] : ['has', 'tag'];
  if (isAnyName(parts)) return `${verb} any ${noun}`;
  return `${verb} ${parts.length > 1 ? `a ${noun} like` : `the ${noun}`} ${SIGNS[set]}${parts.join('*')}`;
}

function priorityWords({ operator, letter }: Extract<Test, { kind: 'priority' }>): string {
  if (operator === '=') return `has priority ${letter}`;
  if (operator === '<=' || operator === '>=')
    return `has priority ${letter} or ${operator === '<=' ? 'higher' : 'lower'}`;
  return `has a priority ${PRIORITY_WORDS[operator]} ${letter}`;
}

function testWords(test: Test): string {
  switch (test.kind) {
    case 'name':
      return nameWords(test);
    case 'priorities':
      return test.from === 'A' && test.to === 'Z'
        ? 'has a priority'
        : `has a priority from ${test.from} to ${test.to}`;
    case 'priority':
      return priorityWords(test);
    case 'state':
      return STATE_WORDS[test.state];
    case 'has':
      return isDateKey(test.key)
        ? `has a ${DATE_NAMES[test.key]}`
        : `has the extension ${test.key}:`;
    case 'date':
      return dateWords(test);
    case 'number':
      return `has ${test.key}: ${NUMBER_WORDS[test.operator]} ${test.number}`;
    case 'value':
      return `has ${test.key}:${test.operator === '=' ? '' : ' other than '}${test.value}`;
    case 'text':
      return `contains “${test.text}”`;
  }
}

export function termWords(term: Term): string {
  const words = testWords(term);
  return term.not ? words.replace(/^\w+/, (verb) => NEGATIONS[verb]) : words;
}
