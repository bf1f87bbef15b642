/** Conditions on a date. In their queries, `$` stands for the date's key. */
import { isDateKey } from '../../condition.ts';
import { readWhen } from '../../query/when.ts';
import { dateOf, daysOf, looksBack, mirrored } from '../calendar.ts';
import { drop, operatorIn, rules, type Found, type Rule } from '../rewrite.ts';
import { token } from '../token.ts';
import { keyIn } from './days.ts';

const back = (amount = ''): string => `-${amount.replace('-', '')}`;
const upTo = (amount: string): string => `$ >= today and $ <= ${amount}`;

/** A day may be a range of two, such as a year or the weekend. */
function compared(operator: string, day: string): string {
  const [first, last = first] = day.split('..');
  if (first === last || /[<>]/.test(operator))
    return `$ ${operator} ${operator === '<' || operator === '>=' ? first : last}`;
  return first === 'saturday' ? '$ = saturday or $ = sunday' : `$ >= ${first} and $ <= ${last}`;
}

/** `usual` has the dates that may be meant where the words name none. */
const about =
  (make: (found: Found, key: string) => string | undefined, ...usual: string[]): Rule[1] =>
  (found) => {
    const key = keyIn(found) ?? found.choose(...(usual.length > 0 ? usual : ['due']));
    return make(found, key)?.replaceAll('$', key);
  };

function between({ tokens, the, calendar, choose }: Found, key: string): string {
  const at = tokens.findIndex(({ kind }) => kind === 'dots');
  const ends = tokens.filter(({ kind }) => kind === 'day' || kind === 'amount');
  const days = ends.map(({ kind, value }) =>
    kind === 'amount' && looksBack(key) ? back(value) : value,
  );
  if (days.length > 1) {
    if (days.every((day) => day[0] === '-')) days.sort((a, b) => parseInt(a) - parseInt(b));
    // On a Wednesday, the next Friday comes before the next Monday.
    const [first, last] = days
      .map(readWhen)
      .map((when) => (typeof when === 'object' ? daysOf(when, calendar) : []));
    if (first[0] > last[1] && first[0] < last[1] + 7) {
      const [at, day] = choose<[number, string]>(
        [0, dateOf(first[0] - 7)],
        [1, dateOf(last[1] + 7)],
        [0, days[0]],
      );
      days[at] = day;
    }
    return `${compared('>=', days[0])} and ${compared('<=', days[1])}`;
  }
  const open = compared(tokens.indexOf(ends[0]) < at ? '>=' : '<=', days[0]);
  return the('none') === undefined ? open : `${open} or not $:`;
}

/** "more than 3 days ago" is before that day. */
function ago(found: Found): string {
  const operator = operatorIn(found);
  const day = back(found.the('amount'));
  // "open for a week"
  if (!operator && found.tokens[0].kind === 'ago') return `$ <= ${day}`;
  if (!operator) return found.choose(`$ = ${day}`, `$ <= ${day}`, `$ >= ${day}`);
  const isTime =
    found.the('order') !== undefined ||
    (found.the('sign') !== undefined && found.the('ago') === '' && found.choose(true, false));
  return `$ ${isTime ? operator : mirrored(operator)} ${day}`;
}

function length(found: Found, key: string): string {
  const { the, choose } = found;
  const amount = the('amount') as string;
  const operator = operatorIn(found);
  const isBack = /last|past/.test(the('which') ?? '');
  if (isBack || (!operator && (looksBack(key) || amount[0] === '-'))) {
    if (the('order')?.[0] === '<') return `$ < ${back(amount)}`;
    const since = `$ ${choose('>=', '>')} ${back(amount)}`;
    return looksBack(key) ? since : `${since} and $ ${choose('<=', '<')} today`;
  }
  if (the('which') && operator !== '>')
    return choose(upTo(amount), `$ <= ${amount}`, `$ >= today and $ < ${amount}`);
  if (operator && looksBack(key) && amount[0] !== '-' && !the('sign')) return ago(found);
  if (operator?.[0] === '<' && the('size'))
    return choose(`$ ${operator} ${amount}`, `$ >= today and $ ${operator} ${amount}`);
  if (operator) return `$ ${operator} ${amount}`;
  if (the('within') === 'in') return choose(upTo(amount), `$ = ${amount}`, `$ <= ${amount}`);
  return the('within')
    ? choose(`$ <= ${amount}`, upTo(amount))
    : choose(upTo(amount), `$ <= ${amount}`);
}

function day(found: Found, key: string): string {
  const { the, choose } = found;
  const when = the('day') as string;
  // Taskwarrior's `eom` is the end of the month.
  const isEnd = found.tokens.some(({ text }) => /^eo[wmy]/i.test(text));
  const edge = the('edge');
  if (edge === 'rest') return upTo(when);
  if (edge === 'early') return `$ >= ${when} and $ ${choose('<', '<=')} today`;
  const operator =
    operatorIn(found) ?? (the('from') && !/ /.test(when) ? choose('>=', '=') : edge) ?? '=';
  if ((edge === '<=' || isEnd) && operator === '<') return compared('<=', when);
  const plainly = compared(operator, when);
  if (looksBack(key) || (!/^(?:today|this )/.test(when) && operator !== '<=')) return plainly;
  // What is due by Friday, or this week, may be meant with or without what is late.
  if (when === 'today')
    return operator === '=' && !the('equals') ? choose(plainly, '$ <= today') : plainly;
  if (operator === '=') return choose(plainly, `$ <= ${when}`, upTo(when));
  return operator === '<=' && the('order', 'edge')
    ? choose(plainly, `$ >= today and ${plainly}`)
    : plainly;
}

const FIELD = '(?:field IS sign?)?';
const END = '(?:day|amount)';

export const DATES = rules(
  // "coming up next week"
  ['(?:period|recent) (?=IS (?:day|which? amount))', drop],
  // "due not before Friday"
  [
    'field colon? not (?=IS (?:OP|day|amount|which|period))',
    ({ tokens }) => [tokens[tokens.length - 1], tokens[0]],
  ],
  // "between Monday and Friday", "today..2w"
  [
    `${FIELD} (?:between ${END} (?:and|to) ${END} | (?:from|within)? ${END} (?:to|dots) ${END} | (?:none? dots ${END}|${END} dots none?)) ago?`,
    about(between),
  ],
  [
    `${FIELD} from? ${END} order ${END}`,
    (found) =>
      found.the('order') === '<=' || found.the('from') ? about(between)(found) : undefined,
  ],
  // "more than a week overdue"
  [
    'late (?:order (?=OP)|order|within)? OP? amount suffix? | OP? amount suffix? late',
    (found) => {
      const operator =
        found.the('suffix', 'size', 'sign', 'equals') ?? found.choose('>=', '=', '<=');
      return `due ${mirrored(operator)} ${back(found.the('amount'))}${operator[0] === '<' ? ' and overdue' : ''}`;
    },
  ],
  [
    'field? older colon? (?:amount ago?|day)',
    about(
      ({ the, choose }) =>
        `$ ${choose(the('older'), `${the('older')}=`)} ${the('day') ?? back(the('amount'))}`,
      'created',
    ),
  ],
  // "more than 30 days old"
  [
    'ago+ IS OP? amount suffix? | OP? amount suffix? ago suffix?',
    (found) => (found.the('ago') ? ago(found).replaceAll('$', 'created') : undefined),
  ],
  // "added 3 days ago"
  [
    '(?:field IS)? (?:OP|from)? amount suffix? ago suffix?',
    about(ago, 'due', 'created', 'finished'),
  ],
  // "in the next 3 days"
  [
    '(?:field IS)? (?:OP|from)* IS which? amount suffix?',
    (found) =>
      about(
        length,
        ...(/last|past/.test(found.the('which') ?? '') ? ['created', 'finished', 'due'] : ['due']),
      )(found),
  ],
  // "due by the end of the month"
  [
    '(?:field IS)? (?:OP|from)* IS edge? day suffix?',
    (found) =>
      about(
        day,
        ...(found.tokens.some(
          ({ value, text }) => /^(?:last|yesterday)/.test(value) || text === 'since',
        )
          ? ['due', 'finished', 'created']
          : ['due']),
      )(found),
  ],
  ['field IS sign? recent | recent field?', about(({ the }) => the('recent'), 'created')],
  // "due soon"
  [
    'field (?:IS|has) sign? period | period field?',
    (found) =>
      found.the('period') === '$ > today' && (keyIn(found) ?? 't') === 't'
        ? keyIn(found)
          ? 'future'
          : found.choose('future', 'due > today')
        : about(({ the }) => the('period'))(found),
  ],
  // "due:past"
  [
    'field IS sign? (?:which|late|now) | which field',
    about(({ the }) => {
      if (the('now')) return '$ <= today';
      return the('late') || the('which') === 'past' ? '$ < today' : undefined;
    }),
  ],
  // "due:active"
  [
    'field colon term',
    ({ the }) => (the('term') === 'not future' ? `${the('field')} <= today` : undefined),
  ],
  // Markor leaves out "today".
  [
    'field colon? (?:sign|order) (?=$|and|or|close|comma|term|bang)',
    (found) =>
      isDateKey(found.the('field') ?? '')
        ? `${found.the('field')} ${operatorIn(found)} today`
        : undefined,
  ],
  // "old"
  [
    'ago',
    ({ the, choose }) =>
      the('ago') ? token('term', choose('created < -1m', 'created < -3m')) : undefined,
  ],
);
