/** For each recipe that a view can express, that view. "Add more conditions" opens it in the builder. */
import type { Condition, NameSet } from '../lib/builder/condition.ts';
import { writeName, writeQuery } from '../lib/builder/query/write-query.ts';
import type { Order, Rows, View } from '../lib/builder/view.ts';
import type { FieldValues } from '../lib/guide/recipe.ts';

const wordsIn = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);
const namesIn = (text: string, sign: string): string[] =>
  wordsIn(text)
    .map((word) => (word[0] === sign ? word.slice(1) : word))
    .filter(Boolean);
const named = (set: NameSet, text: string): string[] =>
  namesIn(text, set === 'lists' ? '@' : '+').map((name) => writeName(set, [name]));
const nameTerm = (word: string): Condition => ({
  kind: 'name',
  set: word[0] === '+' ? 'tags' : 'lists',
  parts: [word.replace(/^[@+]/, '')],
});

const BY_DUE: Order[] = [{ by: 'by_due_date' }];
const URGENT_FIRST: Order[] = [{ by: 'by_prio' }, { by: 'by_due_date' }];
const LATEST_FIRST: Order[] = [{ by: 'by_completion_date', reversed: true }];

const byList = (query: string, alsoDone = false): View => ({ query, alsoDone, groupBy: 'list' });
const byDay = (query: string): View => ({ query, groupBy: 'due' });
const ordered = (...order: Order[]): View => ({
  query: '',
  alsoDone: true,
  order: [{ by: 'completed' }, ...order],
});

const withRows = ({ rowLists, rowTags, rowDates }: FieldValues, rows: Rows): View => ({
  ...byList('', true),
  rows: { ...rows, hideLists: rowLists === 'Hidden', hideTags: rowTags === 'Hidden' },
  ...(rowDates === 'In the row' && { app: { datesOnOwnLine: false } }),
});

/** Each gets a valid value for every field. Undefined: these values have no view. */
export const RECIPE_VIEWS: Record<string, (values: FieldValues) => View | undefined> = {
  'due-today': () => byList('today'),
  'due-tomorrow': () => byList('tomorrow'),
  overdue: () => byDay('overdue'),
  'today-or-overdue': () => byDay('due <= today'),
  'hide-until-due': ({ early }) => byList(`not due > ${Number(early)}d`, true),
  'no-due-date': () => byList('not due:'),
  'due-soon': ({ days }) => byDay(`due >= today and due <= ${Number(days)}d`),
  'due-this-week': ({ firstDay }) =>
    firstDay === 'Saturday'
      ? undefined
      : { ...byDay('due = this week'), weekStart: firstDay === 'Sunday' ? 'sunday' : 'monday' },

  'one-list': ({ list }) => byList(named('lists', list).join(' or '), true),
  'one-tag': ({ tag }) => byList(named('tags', tag).join(' or '), true),
  'all-any-none': ({ allOf, anyOf, noneOf }) => {
    const [all, any, none] = [allOf, anyOf, noneOf].map((text) => wordsIn(text).map(nameTerm));
    return byList(
      writeQuery({
        kind: 'all',
        of: [...all, { kind: 'any', of: any }, { kind: 'none', of: none }],
      }),
      true,
    );
  },

  'hide-key-value': (values) =>
    withRows(values, { hideExtensions: values.keys.trim() ? wordsIn(values.keys) : true }),
  'hide-priority': (values) => withRows(values, { hidePriority: true }),
  'shorten-links': (values) => withRows(values, { shortLinks: true }),
  'cut-long-text': (values) => withRows(values, { cut: Number(values.limit) }),
  'days-left': (values) => withRows(values, { daysLeft: true }),

  'undated-first': () => ordered({ by: 'undated' }),
  'pin-a-list': ({ list }) => ordered({ by: 'lists', names: namesIn(list, '@') }),
  'own-tag-order': ({ tags }) => ordered({ by: 'tags', names: namesIn(tags, '+') }),
  'priority-then-due': () => ordered(...URGENT_FIRST),
  'by-urgency': () => ({ query: '', alsoDone: true, order: [{ by: 'urgency' }] }),

  agenda: () => ({ query: '', groupBy: 'agenda', order: BY_DUE }),
  'group-by-month': () => ({ query: '', groupBy: 'month' }),
  'no-headings': () => ({ query: '', alsoDone: true }),
  'totals-in-headings': ({ keys }) => {
    const [total, ...more] = wordsIn(keys);
    return more.length > 0 ? undefined : { ...byDay(''), total };
  },

  inbox: () => byList('not @ and not +'),
  'next-actions': ({ skipLists, skipTags }) =>
    byList(
      [
        '@',
        ...['future', ...named('lists', skipLists), ...named('tags', skipTags)].map(
          (term) => `not ${term}`,
        ),
      ].join(' and '),
    ),
  'one-per-project': () => ({
    query: 'not future',
    groupBy: 'priority',
    order: URGENT_FIRST,
    limit: { onePer: 'tag' },
  }),
  'first-few': ({ limit }) => ({
    query: 'not future',
    groupBy: 'priority',
    order: URGENT_FIRST,
    limit: { first: Number(limit) },
  }),
  'hide-blocked': () => ({ query: '', blocked: 'hide' }),

  'only-finished': () => ({ query: 'done', order: LATEST_FIRST }),
  'recently-finished': ({ days }) => ({
    query: `finished >= ${1 - Number(days)}d and finished <= today`,
    order: LATEST_FIRST,
  }),
  'open-and-just-finished': ({ days }) => byList(`not done or finished >= ${1 - Number(days)}d`),
  'starts-later': () => ({ query: 'future', order: [{ by: 'by_threshold_date' }] }),
  'created-as-start': () => byList('t <= today or (not t: and not created > today)', true),
  recurring: () => byList('recurring'),
  'only-hidden': () => byList('hidden', true),
};
