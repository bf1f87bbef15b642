/** The conditions that one tap can add. */
import { ANY_NAME, SIGNS, type NameSet, type Term } from '../../lib/builder/condition.ts';
import { readQuery } from '../../lib/builder/query/read-query.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { ownKeys } from './form-context.ts';

export interface Offer {
  words: string;
  term: Term;
  /** Opens the condition's fields. */
  needsFields?: boolean;
  /** The words are the reader's own. */
  isOwn?: true;
}

const written = (offers: Record<string, string>): Offer[] =>
  Object.entries(offers).map(([words, query]) => ({
    words,
    term: readQuery(query).condition?.of[0] as Term,
    needsFields: words.endsWith('…'),
  }));

function named(set: NameSet, noun: string, names: Names): Offer[] {
  const any: Term = { kind: 'name', set, parts: ANY_NAME };
  return [
    ...names[set].map((name): Offer => ({
      words: SIGNS[set] + name,
      term: { ...any, parts: [name] },
      isOwn: true,
    })),
    { words: `No ${noun}`, term: { ...any, not: true } },
    { words: `Another ${noun}…`, term: any, needsFields: true },
  ];
}

export const offersFor = (names: Names): Record<string, Offer[]> => ({
  Dates: written({
    Overdue: 'overdue',
    'Due today': 'today',
    'Due tomorrow': 'tomorrow',
    'Due this week': 'due = this week',
    'Due within 7 days': 'due <= 7d',
    'Due within 14 days': 'due <= 14d',
    'No due date': 'not due:',
    'Has started': 'not future',
    'Another date…': 'due <= 30d',
  }),
  Lists: named('lists', 'list', names),
  Tags: named('tags', 'tag', names),
  Priority: written({
    'Priority A': 'A',
    'Priority B': 'B',
    'Priority C': 'C',
    'No priority': 'not pri',
    'A range of priorities…': '(A-C)',
  }),
  More: [
    { words: 'Has the text…', term: { kind: 'text', text: '' }, needsFields: true },
    ...written({
      Completed: 'done',
      'Completed recently…': 'finished >= -7d',
      Repeats: 'recurring',
      Hidden: 'hidden',
    }),
    ...ownKeys(names).map((key): Offer => ({
      words: `${key}:…`,
      term: { kind: 'has', key },
      needsFields: true,
      isOwn: true,
    })),
    { words: 'Another extension…', term: { kind: 'has', key: 'key' }, needsFields: true },
  ],
});
