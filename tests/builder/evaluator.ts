/** What a view should show, worked out from the language's description with no Lua and none of the builder's code. */
import type { Condition, Operator, Term, When } from '../../src/lib/builder/condition.ts';
import type { View } from '../../src/lib/builder/view.ts';

/** A task as the test made it, so that no parser is shared either. */
export interface Facts {
  line: string;
  done: boolean;
  hidden: boolean;
  priority?: string;
  lists: string[];
  tags: string[];
  dates: Record<string, string | undefined>;
  extensions: Record<string, string | undefined>;
  links: { key: string; ids: string[] }[];
}

const DAY = 86_400_000;
const dayNumber = (year: number, month: number, day: number): number =>
  Date.UTC(year, month - 1, day) / DAY;
const weekdayOf = (day: number): number => new Date(day * DAY).getUTCDay();

export function realDay(text: string | undefined): number | undefined {
  const time = /^\d{4}-\d\d-\d\d$/.test(text ?? '') ? Date.parse(text as string) : NaN;
  return Number.isNaN(time) || !new Date(time).toISOString().startsWith(text as string)
    ? undefined
    : time / DAY;
}

function offsetDay(today: string, count: number, unit: string): number {
  const [year, month, day] = today.split('-').map(Number);
  if (unit === 'd' || unit === 'w')
    return dayNumber(year, month, day + count * (unit === 'w' ? 7 : 1));
  if (unit !== 'b') {
    const target = month + count * (unit === 'y' ? 12 : 1);
    const length = dayNumber(year, target + 1, 1) - dayNumber(year, target, 1);
    return dayNumber(year, target, Math.min(day, length));
  }
  let found = dayNumber(year, month, day);
  for (let left = Math.abs(count); left > 0; left--) {
    do found += Math.sign(count);
    while ([0, 6].includes(weekdayOf(found)));
  }
  return found;
}

function daysOf(when: When, today: string, view: View): [first: number, last: number] {
  const [year, month] = ('date' in when ? when.date : today).split('-').map(Number);
  const months = (from: number, count: number): [number, number] => [
    dayNumber(year, from, 1),
    dayNumber(year, from + count, 0),
  ];
  let day = realDay('date' in when ? when.date : today) as number;
  if (when.kind === 'month') return months(month, 1);
  if (when.kind === 'span') {
    if (when.of !== 'week')
      return when.of === 'month' ? months(month + when.count, 1) : months(1 + 12 * when.count, 12);
    while (weekdayOf(day) !== (view.weekStart === 'sunday' ? 0 : 1)) day--;
    return [day + 7 * when.count, day + 7 * when.count + 6];
  }
  if (when.kind === 'offset') day = offsetDay(today, when.count, when.unit);
  if (when.kind === 'weekday') {
    do day++;
    while (weekdayOf(day) !== when.weekday);
  }
  return [day, day];
}

function compares<Value>(
  value: Value | undefined,
  operator: Operator,
  first: Value,
  last = first,
): boolean {
  if (value === undefined || value === null) return false;
  const isInside = value >= first && value <= last;
  return {
    '=': isInside,
    '!=': !isInside,
    '<': value < first,
    '<=': value <= last,
    '>=': value >= first,
    '>': value > last,
  }[operator];
}

function fits(name: string, [first, ...rest]: string[]): boolean {
  if (rest.length === 0) return name === first;
  const after = name.slice(first.length);
  return (
    name.startsWith(first) &&
    Array.from({ length: after.length + 1 }).some((_, at) => fits(after.slice(at), rest))
  );
}

export const numberOf = (text = ''): number | undefined =>
  /^[-+]?(?:\d+|\d*\.\d+)$/.test(text) ? Number(text) : undefined;

function termHolds(term: Term, task: Facts, today: string, view: View): boolean {
  const { dates, extensions, priority } = task;
  const now = realDay(today) as number;
  switch (term.kind) {
    case 'name':
      return task[term.set].some((name) => fits(name, term.parts));
    case 'priorities':
      return compares(priority, '=', term.from, term.to);
    case 'priority':
      return compares(priority, term.operator, term.letter);
    case 'state':
      return {
        overdue: !task.done && compares(realDay(dates.due), '<', now),
        future: compares(realDay(dates.t), '>', now),
        done: task.done,
        recurring: extensions.rec !== undefined,
        hidden: task.hidden,
      }[term.state];
    case 'has':
      return (term.key in dates ? realDay(dates[term.key]) : extensions[term.key]) !== undefined;
    case 'date':
      return (
        compares(
          realDay(dates[term.key] ?? extensions[term.key]),
          term.operator,
          ...daysOf(term.when, today, view),
        ) ||
        (!!term.orText && extensions[term.key] === term.orText)
      );
    case 'number':
      return compares(numberOf(extensions[term.key]), term.operator, term.number);
    case 'value':
      return compares(extensions[term.key], term.operator, term.value);
    case 'text':
      return task.line.toUpperCase().includes(term.text.toUpperCase());
  }
}

export function isWanted(root: Condition, task: Facts, today: string, view: View): boolean {
  const holds = (condition: Condition): boolean => {
    if (!('of' in condition)) return termHolds(condition, task, today, view) !== !!condition.not;
    return condition.kind === 'all'
      ? condition.of.every(holds)
      : condition.of.some(holds) === (condition.kind === 'any');
  };
  const mentions = (pattern: RegExp): boolean => pattern.test(JSON.stringify(root));
  if (task.done && !view.alsoDone && !mentions(/"state":"done"|"key":"finished"/)) return false;
  return (!task.hidden || mentions(/"state":"hidden"/)) && holds(root);
}

/** The tasks that the limit keeps, of those wanted, given in their order. */
export function limited(tasks: Facts[], { first, onePer }: NonNullable<View['limit']>): Facts[] {
  const namesOf = (task: Facts): string[] => (onePer === 'tag' ? task.tags : task.lists);
  const leads = (task: Facts): boolean =>
    namesOf(task).some((name) => tasks.find((other) => namesOf(other).includes(name)) === task);
  return (onePer ? tasks.filter(leads) : tasks).slice(0, first);
}

export function agendaHeading({ done, dates: { due } }: Facts, today: string): string {
  const inDays = (count: number): string =>
    new Date(offsetDay(today, count, 'd') * DAY).toISOString().slice(0, 10);
  if (done || !due) return done ? 'Done' : 'No date';
  if (due <= today) return due === today ? 'Today' : 'Overdue';
  return due === inDays(1) ? 'Tomorrow' : due <= inDays(7) ? 'Soon' : 'Later';
}

export function isBlocked(task: Facts, all: Facts[]): boolean {
  const idsOf = ({ links }: Facts, ...keys: string[]): string[] =>
    links.flatMap(({ key, ids }) => (keys.includes(key) ? ids : []));
  const overlap = (some: string[], others: string[]): boolean =>
    some.some((id) => others.includes(id));
  return all.some(
    (other) =>
      !other.done &&
      (overlap(idsOf(task, 'id'), idsOf(other, 'p')) ||
        overlap(idsOf(task, 'dep', 'after', 'depends'), idsOf(other, 'id'))),
  );
}

export function urgencyOf({ done, priority, dates }: Facts, today: string): number {
  if (done) return -1;
  const days = (realDay(dates.due) ?? Infinity) - (realDay(today) as number);
  const lastDays = [
    [-1, 6],
    [0, 5],
    [1, 3],
    [6, 2],
    [13, 1],
  ];
  return (lastDays.find(([last]) => days <= last)?.[1] ?? 0) + 'CBA'.indexOf(priority ?? '-') + 1;
}

export const soonestDay = ({ dates }: Facts): number =>
  Math.min(realDay(dates.due) ?? Infinity, realDay(dates.t) ?? Infinity);
