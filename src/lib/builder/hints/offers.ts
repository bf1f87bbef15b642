/** Meanings as something to tap. */
import { isGroup, termsOf, type Condition, type Group } from '../condition.ts';
import { readQuery } from '../query/read-query.ts';
import { writeQuery } from '../query/write-query.ts';
import { readingOf } from '../reading.ts';
import { termWords } from '../term-words.ts';
import { compact, isView, type View } from '../view.ts';
import { placed, type Hint, type Offer, type Question } from './hint.ts';
import { simplified } from './joining.ts';
import { PHRASES } from './lexicon.ts';
import type { Meaning } from './meanings.ts';
import { tasksMeeting } from './why-empty.ts';

const MOST_OFFERS = 3;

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

/** A meaning that says the same or nothing is no help. Nor is one that finds the same tasks as the words do. */
export function isNoBetter(
  question: Question,
  { condition: meant, rest, unknown }: Meaning,
): boolean {
  const { view, condition, shown } = question;
  if (Object.keys(rest).length > 0) return false;
  if (meant.of.length === 0 && (unknown.length > 0 || !condition)) return true;
  if (!condition) return false;
  if (writeQuery(meant) === writeQuery(simplified(condition))) return true;
  const isWords =
    termsOf(condition).some((term) => term.kind === 'text' && !term.not) &&
    termsOf(meant).every(({ kind }) => kind === 'text' || kind === 'name');
  if (!isWords || !shown?.length) return false;
  const others = tasksMeeting(view, meant, question);
  return others.length === shown.length && others.every((task, place) => task === shown[place]);
}

/** Without its comparison or its value, what is left of a condition says something else. */
function isCutShort({ condition, unknown }: Meaning): boolean {
  const terms = termsOf(condition);
  const isBare = terms.length > 0 && terms.every((term) => term.kind === 'has' && !term.not);
  return unknown.some(
    (word) =>
      /^[<>=!]/.test(word) || (isBare && /^(?:order|size)$/.test(PHRASES.get(word)?.kind ?? '')),
  );
}

export function offersFor(question: Question, meanings: Meaning[]): Hint[] {
  const { view, problem, shown } = question;
  if (shown?.length && isNoBetter(question, meanings[0])) return [];
  if (meanings.some(isCutShort)) return [];
  const offers = new Map<string, Hint>();
  for (const meaning of meanings) {
    const { doubts, unknown } = meaning;
    const cause = doubts.find(({ meant }) => meant?.length) ?? doubts.find(({ meant }) => !meant);
    const reason = problem ?? (cause && placed(cause, view.query));
    if (!reason || offers.size === MOST_OFFERS || isNoBetter(question, meaning)) continue;
    const offer = offerOf(view, meaning.condition, meaning.rest);
    const leftOut = unknown.length > 0 ? ` This leaves out “${unknown.join(' ')}”.` : '';
    if (offer && !offers.has(offer.reading))
      offers.set(offer.reading, { ...reason, ...offer, reading: offer.reading + leftOut });
  }
  return [...offers.values()];
}
