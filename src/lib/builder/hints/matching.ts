/** Which tasks meet a condition, without running a script. Hints use it to say why none does. */
import { readDate } from '../../engine/todotxt/dates.ts';
import type { Task } from '../../engine/todotxt/task.ts';
import { DATE_KEYS, isDateKey, isGroup, type Condition, type Test } from '../condition.ts';
import { dayOf, daysOf, rangeFor, type Calendar, type Range } from './calendar.ts';

type Matcher = (task: Task) => boolean;

/** Smaller than the difference between any two numbers in a query. */
const TINY = 1e-7;

/** What a test compares, and the values that it lets through. */
export function limitsOf(test: Test, calendar: Calendar): [key: string, Range] | undefined {
  const code = (letter: string): number => letter.charCodeAt(0);
  switch (test.kind) {
    case 'date':
      return [test.key, rangeFor(test.operator, daysOf(test.when, calendar))];
    case 'number':
      return [test.key, rangeFor(test.operator, [test.number, test.number], TINY)];
    case 'priority':
      return ['pri', rangeFor(test.operator, [code(test.letter), code(test.letter)])];
    case 'priorities':
      return ['pri', [code(test.from), code(test.to)]];
    case 'state':
      if (test.state === 'overdue') return ['due', [-Infinity, calendar.today - 1]];
      if (test.state === 'future') return ['t', [calendar.today + 1, Infinity]];
  }
}

const extension = (task: Task, key: string): string | undefined =>
  task.extensions.filter(([own]) => own === key).at(-1)?.[1];

const days = new Map<string, number>();

/** NaN for a date that is missing or does not exist. */
function dayIn(task: Task, key: string): number {
  const date = (isDateKey(key) ? task[DATE_KEYS[key]] : extension(task, key)) ?? '';
  if (!days.has(date)) days.set(date, readDate(date) ? dayOf(date) : NaN);
  return days.get(date) as number;
}

function testMatcher(test: Test, calendar: Calendar): Matcher {
  const [key, range] = limitsOf(test, calendar) ?? [];
  if (key && range)
    return (task) => {
      if (test.kind === 'state' && test.state === 'overdue' && task.completed) return false;
      if (test.kind === 'date' && test.orText && extension(task, key) === test.orText) return true;
      const value =
        key === 'pri'
          ? (task.priority ?? '').charCodeAt(0)
          : test.kind === 'number'
            ? Number(extension(task, key))
            : dayIn(task, key);
      const isInside = value >= range[0] && value <= range[1];
      return 'operator' in test && test.operator === '!=' ? !isNaN(value) && !isInside : isInside;
    };
  if (test.kind === 'name') {
    const parts = test.parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    const pattern = new RegExp(`^${parts.join('.*')}$`);
    return (task) => task[test.set].some((name) => pattern.test(name));
  }
  if (test.kind === 'text') {
    const text = test.text.toLowerCase();
    return ({ source }) => source.toLowerCase().includes(text);
  }
  if (test.kind === 'value')
    return (task) => {
      const value = extension(task, test.key);
      return value !== undefined && (value === test.value) === (test.operator === '=');
    };
  if (test.kind === 'has')
    return (task) =>
      isDateKey(test.key) ? !isNaN(dayIn(task, test.key)) : !!extension(task, test.key);
  const state = test.kind === 'state' && test.state;
  if (state === 'done') return ({ completed }) => completed;
  return (task) => (state === 'hidden' ? extension(task, 'h') === '1' : !!extension(task, 'rec'));
}

export function matcher(condition: Condition, calendar: Calendar): Matcher {
  if (!isGroup(condition)) {
    const matches = testMatcher(condition, calendar);
    return condition.not ? (task) => !matches(task) : matches;
  }
  const inner = condition.of.map((part) => matcher(part, calendar));
  return condition.kind === 'all'
    ? (task) => inner.every((matches) => matches(task))
    : (task) => inner.some((matches) => matches(task)) === (condition.kind === 'any');
}
