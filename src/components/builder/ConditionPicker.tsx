import type { JSX } from 'preact';
import { ANY_NAME, SIGNS, type NameSet, type Term } from '../../lib/builder/condition.ts';
import { readQuery } from '../../lib/builder/query/read-query.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { Chip, Chips } from '../common/Choice.tsx';
import { ownKeys } from './form-context.ts';

/** Words that end in an ellipsis open the condition's fields. */
type Offer = [words: string, term: Term];

const written = (offers: Record<string, string>): Offer[] =>
  Object.entries(offers).map(([words, query]) => [
    words,
    readQuery(query).condition?.of[0] as Term,
  ]);

const named = (set: NameSet, names: Names): Offer[] => [
  ...names[set].map((name): Offer => [SIGNS[set] + name, { kind: 'name', set, parts: [name] }]),
  ['None at all', { kind: 'name', set, parts: ANY_NAME, not: true }],
  ['Another…', { kind: 'name', set, parts: ANY_NAME }],
];

const offersFor = (names: Names): Record<string, Offer[]> => ({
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
  Lists: named('lists', names),
  Tags: named('tags', names),
  Priority: written({
    'Priority A': 'A',
    'Priority B': 'B',
    'Priority C': 'C',
    'No priority': 'not pri',
    'A range…': '(A-C)',
  }),
  More: [
    ['Has the text…', { kind: 'text', text: '' }],
    ...written({
      Completed: 'done',
      'Completed lately…': 'finished >= -7d',
      Recurring: 'recurring',
      Hidden: 'hidden',
    }),
    ...ownKeys(names).map((key): Offer => [`${key}:…`, { kind: 'has', key }]),
    ['Another extension…', { kind: 'has', key: 'key' }],
  ],
});

export function ConditionPicker({
  names,
  onPick,
}: {
  names: Names;
  onPick(term: Term, needsFields: boolean): void;
}): JSX.Element {
  return (
    <div class="picker">
      {Object.entries(offersFor(names)).map(([heading, offers]) => (
        <div key={heading}>
          <p class="label">{heading}</p>
          <Chips label={heading}>
            {offers.map(([words, term]) => (
              <Chip key={words} onClick={() => onPick(term, words.endsWith('…'))}>
                {words}
              </Chip>
            ))}
          </Chips>
        </div>
      ))}
    </div>
  );
}
