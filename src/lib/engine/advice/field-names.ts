/** The key that was meant by one that does not exist. */
import { keyAccess } from '../lua/literals.ts';
import { FIELD_NAMES } from '../simpletask/fields.ts';
import { folded, likelyName } from './vocabulary.ts';

/** Other words for each field, from older versions, the app's help and todo.txt itself. */
const OTHER_WORDS: Record<string, string> = {
  due: 'duedate deadline dueon dueat duetime duetimestamp',
  threshold: 'thresholddate t start startdate defer deferdate',
  createdate: 'created createddate creationdate creation create createdat createdon datecreated',
  completiondate:
    'completeddate completedate completion donedate completedat completedon datecompleted',
  text: 'task tasktext title description name body content summary subject',
  recurrence: 'rec recur recurring repeat recurrencepattern',
  completed: 'complete done finished iscompleted x checked',
  priority: 'prio pri',
  tags: 'tag project projects',
  lists: 'list context contexts',
};

export function fieldMeantBy(name: string): string | undefined {
  const word = folded(name);
  return (
    FIELD_NAMES.find((field) => field === word || OTHER_WORDS[field].split(' ').includes(word)) ??
    likelyName(name, FIELD_NAMES)
  );
}

const LEVELS = ['high', 'medium', 'low'];

/** The letter for `(a)`, `1` or `high`. */
export function priorityMeantBy(text: string): string | undefined {
  const position = /^[1-9]$/.test(text) ? Number(text) : LEVELS.indexOf(text.toLowerCase()) + 1;
  return position > 0
    ? String.fromCharCode(64 + position)
    : /^ *\(?([a-z])\)? *$/i.exec(text)?.[1].toUpperCase();
}

/** `f.lists.home` for `@home`. Undefined for other text. */
export function lookupOf(text = ''): string | undefined {
  const [, sign, name] = /^([@+])(\p{L}[\p{L}\d_-]*)$/u.exec(text) ?? [];
  return name && keyAccess(sign === '@' ? 'f.lists' : 'f.tags', name);
}
