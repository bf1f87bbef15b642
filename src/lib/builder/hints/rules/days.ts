/** Makes one token of each day, span and length of time. */
import type { Unit } from '../../condition.ts';
import { readWhen, SPAN_WORDS, WEEKDAYS } from '../../query/when.ts';
import { dateOf, dayAfter, daysOf, looksBack, weekdayOf } from '../calendar.ts';
import { drop, rules, type Found } from '../rewrite.ts';
import { token, type Token } from '../token.ts';

export const keyIn = ({ the, tokens }: Found): string | undefined =>
  the('field') ?? tokens.at(-1)?.field;

function amount({ the, tokens, choose }: Found): Token {
  // "in the coming days"
  const isSome = !the('number') && the('which') && /s$/.test(tokens[tokens.length - 1].text);
  const count = isSome ? choose(3, 7, 2) : Number(the('number') ?? 1);
  const [, times, unit] = /(\d*)(.)/.exec(the('unit') ?? 'd') as string[];
  return token(
    'amount',
    `${the('minus') === undefined ? '' : '-'}${count * Number(times || 1)}${unit}`,
  );
}

/** A day and an amount, as one date of a query. It stays relative where a query can say so. */
function added(day: string, length: string, { calendar }: Found): Token | undefined {
  const when = readWhen(day);
  const [count, unit] = [parseInt(length), length.at(-1) as Unit];
  if (typeof when !== 'object' || typeof readWhen(length) !== 'object') return undefined;
  if (day === 'today') return token('day', length);
  const reached = dayAfter(daysOf(when, calendar)[0], count, unit);
  return token('day', when.kind === 'offset' ? `${reached - calendar.today}d` : dateOf(reached));
}

/** Without a year, it is the year in which a task has that month, or else the nearest. */
function calendarDate(found: Found): Token {
  const month = found.the('month') as string;
  const numbers = found.all('number');
  const day = numbers.find(({ length }) => length < 3)?.padStart(2, '0');
  const [thisYear, thisMonth] = dateOf(found.calendar.today).split('-').map(Number);
  const step = looksBack(keyIn(found)) ? -Number(+month > thisMonth) : Number(+month < thisMonth);
  const years = [thisYear + step, thisYear, thisYear - 1];
  const year =
    numbers.find(({ length }) => length === 4) ??
    years.find((one) => found.own.contains(`${one}-${month}-`)) ??
    years[0];
  const days = (found.the('part') ?? day)?.split('..') ?? [''];
  return token('day', days.map((one) => [year, month, one].filter(Boolean).join('-')).join('..'));
}

function quarter({ the, calendar }: Found): Token {
  const [year, month] = dateOf(calendar.today).split('-');
  const first = Number(month) - ((Number(month) - 1) % 3);
  const months = the('quarter') || `${first}..${first + 2}`;
  return token(
    'day',
    months.replace(/\d+/g, (one) => `${the('number') ?? year}-${one.padStart(2, '0')}`),
  );
}

/** In a query a weekday is always one of the next seven days. Any other becomes its date. */
function weekday(found: Found): Token | undefined {
  const { the, all, choose, calendar } = found;
  const { today, weekStart } = calendar;
  const name = all('day').find((day) => day === 'weekend' || WEEKDAYS.includes(day));
  const week = all('day').find((day) => day.endsWith(' week'));
  if (!name || all('day').length > (week ? 2 : 1)) return undefined;
  const isWeekend = name === 'weekend';
  const number = isWeekend ? 6 : WEEKDAYS.indexOf(name);
  const ahead = today + ((number - weekdayOf(today) + 6) % 7) + 1;
  const back = ahead - (ahead === today + 7 ? 14 : 7);
  const thisWeek =
    today - ((weekdayOf(today) - weekStart + 7) % 7) + ((number - weekStart + 7) % 7);
  const which = week?.split(' ')[0] ?? the('which');
  const named = thisWeek + 7 * (SPAN_WORDS.indexOf(which ?? 'this') - 1);
  const options = (): number[] => {
    if (week) return [named];
    if (which === 'last' || which === 'past') return [back, thisWeek - 7];
    if (looksBack(keyIn(found))) return [ahead === today + 7 ? today : back, back];
    if (which === 'next') return isWeekend ? [named, ahead] : [ahead, named];
    return named === today || (isWeekend && named < today)
      ? [named, ahead]
      : [ahead, which ? named : ahead];
  };
  const day = choose(...new Set(options()));
  if (day === ahead) return token('day', isWeekend ? 'saturday..sunday' : name);
  const written = (one: number): string =>
    one > today && one <= today + 7
      ? WEEKDAYS[weekdayOf(one)]
      : one === today
        ? 'today'
        : dateOf(one);
  return token('day', (isWeekend ? [day, day + 1] : [day]).map(written).join('..'));
}

export const DAYS = rules(
  [
    'by (?=colon? (?:day|short|now|month|part|quarter|number|unit|which|edge|OP))',
    ({ the }) => token('order', the('by')),
  ],
  [
    '(?<=(?:field|OP|dots|from|between) IS (?:(?:day|short) (?:or|and|comma|to))?) short | short (?=dots|plus|minus)',
    ({ the }) => token('day', the('short')),
  ],
  ['(?<=OP IS|from|dots|between) now | now (?=plus|minus|dots)', () => token('day', 'today')],
  // "the next 48 hours"
  [
    '(?<=which|within) number minutes',
    ({ the }) => {
      const hours = the('minutes') === '60' ? Number(the('number')) : 0;
      return hours >= 24 ? token('amount', `${Math.round(hours / 24)}d`) : undefined;
    },
  ],
  ['quarter number?', quarter],
  [
    '(?:number|part within?) month number? | month (?:number comma? number|number)? (?!unit)',
    calendarDate,
  ],
  [
    'number',
    (found) => {
      if (!/\d(?:st|nd|rd|th)$/i.test(found.tokens[0].text)) return undefined;
      // "on the 15th"
      const step = looksBack(keyIn(found)) ? -1 : 1;
      const dates = Array.from({ length: 62 }, (_, days) =>
        dateOf(found.calendar.today + days * step),
      );
      const date = dates.find((one) => Number(one.slice(8)) === Number(found.the('number')));
      return date && token('day', date);
    },
  ],
  // "in 2027"
  [
    '(?<=field IS OP?|within) number (?!unit|minutes)',
    ({ the }) =>
      /^20\d\d$/.test(the('number') ?? '')
        ? token('day', `${the('number')}-01..${the('number')}-12`)
        : undefined,
  ],
  // "due <= 7"
  ['(?<=field IS OP|field colon) minus? number (?!unit|minutes|to|dots)', amount],
  ['(?<=edge) unit', ({ the }) => [token('which', 'this'), token('unit', the('unit'))]],
  // "in the last week" is seven days, and "last week" is Monday to Sunday.
  [
    'within? which unit',
    (found) => {
      const which = found.the('which') as string;
      const name = { w: 'week', m: 'month', y: 'year' }[found.the('unit') as string];
      const isLength = which !== 'this' && (found.the('within') !== undefined || which === 'past');
      if (name && (which === 'this' || !found.choose(isLength, !isLength)))
        return token('day', `${which.replace('past', 'last')} ${name}`);
      return [token('which', which), { ...amount(found), field: keyIn(found) }];
    },
  ],
  // "done since Monday" can be said in a way that is still right next week.
  [
    'order day',
    (found) =>
      looksBack(keyIn(found)) &&
      found.the('order') === '>=' &&
      found.the('day') === WEEKDAYS[found.calendar.weekStart]
        ? [found.tokens[0], { ...found.tokens[1], value: 'this week' }]
        : undefined,
  ],
  // "Friday next week"
  ['(?<!which) day within? day', weekday],
  ['which? day', weekday],
  ['which (?=day)', drop],
  // "3 to 5 days"
  [
    'number (?:to|minus|and|or|dots) number unit',
    ({ tokens: [low, , high, unit] }) => [low, unit, token('to'), high, unit],
  ],
  [
    '(?:plus|minus)? number unit | unit',
    (found) => [
      ...found.tokens.filter(({ kind }) => kind === 'plus'),
      {
        ...amount(found),
        text: found.tokens.map(({ text }) => text).join(' '),
        field: keyIn(found),
      },
    ],
  ],
  // "today + 3d"
  [
    'day plus? amount',
    (found) =>
      found.the('plus') !== undefined || found.the('amount')?.[0] === '-'
        ? added(found.the('day') as string, found.the('amount') as string, found)
        : undefined,
  ],
  ['plus (?=amount)', drop],
  ['(?<=amount) from day', ({ the }) => (the('day') === 'today' ? [] : undefined)],
  // "a week from tomorrow"
  [
    'amount (?:from|order) day',
    (found) =>
      found.the('order') === '<='
        ? undefined
        : added(
            found.the('day') as string,
            `${found.the('order') === '<' ? '-' : ''}${found.the('amount')}`,
            found,
          ),
  ],
);
