/** A meaning as something to tap. */
import { isGroup, type Condition, type Group } from '../condition.ts';
import { readQuery } from '../query/read-query.ts';
import { writeQuery } from '../query/write-query.ts';
import { readingOf } from '../reading.ts';
import { termWords } from '../term-words.ts';
import { compact, isView, type View } from '../view.ts';

export interface Offer {
  /** The whole query, rewritten. It picks the right tasks by itself. */
  query: string;
  /** The whole view to open, with any headings, order or limit that the words asked for. */
  view: View;
  /** The offer in plain words, on one line. */
  reading: string;
}

function words(condition: Condition, isInner = false): string {
  if (!isGroup(condition)) return termWords(condition);
  const { kind, of } = condition;
  const text = of.map((part) => words(part, true)).join(kind === 'all' ? ' and ' : ' or ');
  return kind === 'none' ? `meets none of (${text})` : isInner ? `(${text})` : text;
}

/** Undefined if that would be no view, as with a limit of 0. */
export function offerOf(
  given: View,
  condition: Group,
  rest: Partial<View> = {},
): Offer | undefined {
  const query = writeQuery(condition);
  const view = { ...given, ...rest, query };
  if (rest.rows) view.rows = { ...given.rows, ...rest.rows };
  if (!isView(view) || readQuery(query).problem) return undefined;
  const usual = readingOf({ ...given, alsoDone: view.alsoDone }, condition).rest;
  const added = readingOf(view, condition).rest.filter((sentence) => !usual.includes(sentence));
  const tasks =
    condition.of.length > 0
      ? `Each task that ${words(condition)}`
      : `Every ${view.alsoDone ? '' : 'open '}task`;
  const both = readQuery('done or not done').condition as Group;
  return {
    query: rest.alsoDone ? writeQuery({ kind: 'all', of: [condition, both] }) : query,
    view: compact(view),
    reading: [`${tasks}${rest.alsoDone ? ', open or completed' : ''}.`, ...added].join(' '),
  };
}
