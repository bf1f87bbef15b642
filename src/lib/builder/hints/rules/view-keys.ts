/** Headings, order, limit and rows. These go into the view, and leave no condition. */
import type { SortKey } from '../../../engine/simpletask/sort-keys.ts';
import { isOwnOrder, type Headings, type Order } from '../../view.ts';
import { rewrite, type Found, type Rule } from '../rewrite.ts';
import { token, type Token } from '../token.ts';
import { minutesKey } from './terms.ts';

/** For each subject: its sort key, and its headings. */
const SUBJECTS: Record<string, [sort?: SortKey | 'urgency' | 'soonest', headings?: Headings]> = {
  due: ['by_due_date', 'due'],
  d: ['by_due_date', 'due'],
  w: ['by_due_date', 'agenda'],
  m: ['by_due_date', 'month'],
  t: ['by_threshold_date', { extension: 't' }],
  created: ['by_creation_date', 'created'],
  finished: ['by_completion_date', 'finished'],
  pri: ['by_prio', 'priority'],
  '@': ['by_context', 'list'],
  '+': ['by_project', 'tag'],
  alphabetical: ['alphabetical'],
  urgency: ['urgency', 'agenda'],
  soonest: ['soonest'],
};

const subjectOf = ({ value }: Token): (typeof SUBJECTS)[string] | undefined =>
  Object.hasOwn(SUBJECTS, value.replace('-', '')) ? SUBJECTS[value.replace('-', '')] : undefined;

/** "due date" says more than the "day" or "oldest" beside it. */
const subjectIn = ({ tokens }: Found): Token =>
  tokens.find(({ kind }) => /^(?:field|priority|set|key)$/.test(kind)) ??
  tokens.find(({ kind }) => kind === 'extreme' || kind === 'unit') ??
  token('priority', 'pri');

function sortBy(found: Found): Token {
  const subject = subjectIn(found);
  const [by = 'number'] = subjectOf(subject) ?? [];
  const reversed =
    found.the('direction') === 'down' ||
    !!found.the('extreme')?.startsWith('-') ||
    /^pri >/.test(found.the('level') ?? '');
  const step = {
    by,
    ...(by === 'number' && {
      extension:
        subject.kind === 'key' || subject.kind === 'field' ? subject.value : minutesKey(found.own),
    }),
    ...(reversed && by !== 'urgency' && by !== 'soonest' && { reversed }),
  } as Order;
  const others = (found.rest.order ?? []).filter(
    (other) => other.by !== by && !(isOwnOrder(other) && isOwnOrder(step)),
  );
  found.rest.order = [...others, step];
  return token('sort', subject.value);
}

function groupBy(found: Found): Token[] | undefined {
  const subject = subjectIn(found);
  // "what I finished, by day"
  const meant = subject.value === 'd' && subject.field ? token('field', subject.field) : subject;
  const headings = subjectOf(meant) ? subjectOf(meant)?.[1] : { extension: meant.value };
  if (!headings) return undefined;
  found.rest.groupBy = headings;
  return subject.value === 'finished' ? [token('term', 'done')] : [];
}

function limit({ rest, the }: Found): Token[] {
  rest.limit = { ...rest.limit, first: Number(the('number')) };
  return [];
}

const NO_UNIT = '(?!unit|minutes|month|to|dots)';
const TURN = '(?:comma? open? (?:direction|extreme first|level first) close?)?';
const STEPS: Rule[] = [[`direction? SUBJECT field? ${TURN}`, sortBy]];

export const VIEW_KEYS: Rule[] = [
  ['first number priority', ({ the }) => `(A-${String.fromCharCode(64 + Number(the('number')))})`],
  [
    '(?:has|comma)? not field (?:first|which) (?=$|comma|and)',
    ({ the, rest }) => {
      if (the('first')) rest.order = [{ by: 'undated' }];
      return (the('first') ?? the('which') === 'last') ? [] : undefined;
    },
  ],
  [
    'name first (?!number)',
    ({ the, own, rest }) => {
      const [name] = own.named(the('name') as string);
      if (the('first') !== 'first' || rest.order?.some(isOwnOrder)) return undefined;
      rest.order = [{ by: name[0] === '@' ? 'lists' : 'tags', names: [name.slice(1)] }];
      return [];
    },
  ],
  ['(?<=by|sort) ago', () => token('field', 'created')],
  [
    '(?:number|first|which) (?:number|term|name)? (?:within|from)? by set',
    (found) => {
      if (found.the('by') !== 'each' || (found.the('number') ?? '1') !== '1') return undefined;
      found.rest.limit = { ...found.rest.limit, onePer: found.the('set') === '@' ? 'list' : 'tag' };
      return found.tokens.filter(({ kind }) => kind === 'name' || kind === 'term');
    },
  ],
  [
    'has? total (?:key|minutes|word)?',
    ({ rest, the, own }) => (
      (rest.total = the('key') ?? minutesKey(own)),
      (rest.groupBy ??= 'list'),
      []
    ),
  ],
  [
    'has? group+ (?:colon|by|within)* SUBJECT field? group? | has? (?<!which|number) SUBJECT group (?!by)',
    groupBy,
  ],
  [
    `direction? sort (?:colon|by|within)* direction? SUBJECT field? ${TURN} (?:(?:comma|and)+ by? SUBJECT (?!IS (?:OP|day|which|letter|number|name|word)) ${TURN})*`,
    (found) => (
      rewrite(
        found.tokens.filter(({ kind }) => kind !== 'sort' && kind !== 'by'),
        STEPS,
        found,
      ),
      []
    ),
  ],
  ['within? direction? SUBJECT sort', (found) => (sortBy(found), [])],
  [
    `by SUBJECT field? (?!IS (?:OP|day|which|letter|number)) ${TURN}`,
    (found) => {
      const { kind, value } = subjectIn(found);
      const prefersHeadings = kind !== 'field' && kind !== 'extreme' && value !== 'pri';
      const isHeadings =
        found.the('by') === 'each' || found.choose(prefersHeadings, !prefersHeadings);
      return (isHeadings && groupBy(found)) || (sortBy(found), []);
    },
  ],
  ['first (?=priority)', ({ the }) => (the('first') === 'top' ? token('level', '(A)') : undefined)],
  [
    'has? (?:level priority?|priority|late|field) first (?!number)',
    (found) => (
      sortBy(found.the('late') ? { ...found, tokens: [token('field', 'due')] } : found),
      []
    ),
  ],
  [`(?:first|which)? number ${NO_UNIT} (?=extreme|level) | (?<=extreme) number ${NO_UNIT}`, limit],
  [
    `(?:first|which) colon? number ${NO_UNIT} | ^ size? number ${NO_UNIT} (?!OP)`,
    (found) => {
      if (found.the('first') === 'top' && !found.rest.order) sortBy(found);
      if (found.the('which') === 'next' && !found.rest.order)
        sortBy({ ...found, tokens: [token('field', 'due')] });
      return limit(found);
    },
  ],
  [
    'extreme field? first?',
    (found) => {
      const { value } = sortBy(found);
      const key = value.replace('-', '');
      // Reversed, the tasks without that date would come first.
      const needsDate =
        found.the('field') === 'finished' || (found.rest.limit && /^(?:created|due)$/.test(key));
      return needsDate ? `${key}:` : [];
    },
  ],
  [
    '(?<=^|comma) level (?=$)',
    (found) => (found.rest.limit && !found.rest.order ? (sortBy(found), []) : undefined),
  ],
  ['agenda', ({ rest }) => ((rest.groupBy = 'agenda'), [])],
  ['has? daysleft', ({ rest }) => ((rest.rows = { ...rest.rows, daysLeft: true }), [])],
  [
    '(?:not|hide|except|bang)? has? blocked',
    ({ rest, the }) => {
      const isNegated = the('not', 'hide', 'except', 'bang') !== undefined;
      rest.blocked = (the('blocked') === 'only') === isNegated ? 'hide' : 'only';
      return [];
    },
  ],
  [
    'hide (?:set|priority) (?:(?:and|comma) (?:set|priority))* (?=$|comma|and)',
    ({ rest, all }) => {
      const flags: Record<string, string> = {
        '@': 'hideLists',
        '+': 'hideTags',
        pri: 'hidePriority',
      };
      rest.rows = {
        ...rest.rows,
        ...Object.fromEntries(all('set', 'priority').map((what) => [flags[what], true])),
      };
      return [];
    },
  ],
  [
    'also (?:(?:and|comma)? (?:term|period|field (?!IS (?:OP|day|which))))+',
    ({ rest, all }) => {
      const states = all('term', 'period', 'field');
      if (!states.every((state) => /^(?:hidden|future|finished|\$ > today)$/.test(state)))
        return undefined;
      if (states.includes('finished')) rest.alsoDone = true;
      return states.includes('hidden') ? 'hidden or not hidden' : [];
    },
  ],
  [
    'field also | (?:term and field|field (?:and|or) (?:term|not))(?=$|name|comma|within)',
    ({ rest, the }) =>
      the('field') === 'finished' && (the('term') ?? 'not done') === 'not done'
        ? ((rest.alsoDone = true), [])
        : undefined,
  ],
];
