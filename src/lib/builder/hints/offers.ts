/** Meanings as something to tap. */
import { isGroup, termsOf, type Condition, type Group } from '../condition.ts';
import { readQuery } from '../query/read-query.ts';
import { writeQuery } from '../query/write-query.ts';
import { readingOf } from '../reading.ts';
import { termWords } from '../term-words.ts';
import { compact, isView, type View } from '../view.ts';
import { placed, type Hint, type Offer, type Question } from './hint.ts';
import { simplified } from './simplify.ts';
import type { Meaning } from './meanings.ts';
import { tasksMeeting } from './why-empty.ts';

const MOST_OFFERS = 3;

export const notUsed = (typed: string): string => `Not used: “${typed}”.`;

function words(condition: Condition, isInner = false): string {
  if (!isGroup(condition)) return termWords(condition);
  const { kind, of } = condition;
  const text = of.map((part) => words(part, true)).join(kind === 'all' ? ' and ' : ' or ');
  return kind === 'none' ? `matches none of (${text})` : isInner ? `(${text})` : text;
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
  return unknown.some(({ kind }) => kind === 'sign' || (isBare && /^(?:order|size)$/.test(kind)));
}

/** After the likeliest, an offer that shows other tasks helps more than one that shows the same tasks, or none. */
function mostUseful(question: Question, offers: [Hint, Meaning][]): Hint[] {
  const seen = new Set<string>();
  const ranked = offers.flatMap(([offer, { condition, rest, doubts }], at) => {
    const lines = tasksMeeting({ ...question.view, ...rest }, condition, question).map(
      ({ line }) => line,
    );
    if (at > 0 && lines.length === 0 && doubts.some(({ meant }) => meant?.length === 0)) return [];
    const result = JSON.stringify([rest, lines]);
    const isNew = lines.length > 0 && !seen.has(result);
    seen.add(result);
    return { offer, rank: isNew ? 0 : 1 };
  });
  // Where the likeliest shows nothing, today's tasks say little about what was meant.
  if (ranked[0]?.rank === 0) ranked.sort((a, b) => a.rank - b.rank);
  return ranked.slice(0, MOST_OFFERS).map(({ offer }) => offer);
}

export function offersFor(question: Question, meanings: Meaning[]): Hint[] {
  const { view, problem, shown } = question;
  if (shown?.length && isNoBetter(question, meanings[0])) return [];
  if (meanings.some(isCutShort)) return [];
  const offers = new Map<string, [Hint, Meaning]>();
  for (const meaning of meanings) {
    const { doubts, unknown } = meaning;
    const cause = doubts.find(({ meant }) => meant?.length) ?? doubts.find(({ meant }) => !meant);
    const reason = problem ?? (cause && placed(cause, view.query));
    if (!reason || isNoBetter(question, meaning)) continue;
    const offer = offerOf(view, meaning.condition, meaning.rest);
    if (!offer || offers.has(offer.reading)) continue;
    const unused = unknown.map(({ text }) => text).join(' ');
    const more = unused && { unused, reading: `${offer.reading} ${notUsed(unused)}` };
    offers.set(offer.reading, [{ ...reason, ...offer, ...more }, meaning]);
  }
  return mostUseful(question, [...offers.values()]);
}
