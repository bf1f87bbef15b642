/** What is said after the offers: what may surprise, and why a list is empty. */
import { termsOf, type Group } from '../condition.ts';
import { SOME_CONDITIONS } from '../query/refusal.ts';
import type { Doubt } from './checks/doubt.ts';
import { twinHeadings, undatedFirst } from './checks/view.ts';
import { placed, type Hint, type Question } from './hint.ts';
import type { Meaning } from './meanings.ts';
import { isNoBetter, offerOf } from './offers.ts';
import { whyNoneMeets, whyNoneShown } from './why-empty.ts';

const MOST_NOTES = 3;
const CANNOT_TELL = `The builder does not understand these words. Try ${SOME_CONDITIONS}.`;

type Accepted = Question & { condition: Group };

function forEmptyList(question: Accepted, { unknown }: Meaning, doubts: Doubt[]): Doubt[] {
  const { view, condition, shown, own } = question;
  const missing = termsOf(condition).filter(
    (term) => term.kind === 'text' && !own.contains(term.text),
  );
  if (own.tasks.length > 0 && (unknown.length > 0 || missing.length > 1))
    return [{ message: CANNOT_TELL }];
  if (doubts.some(({ meant }) => meant) && termsOf(condition).length === 1) return doubts;
  return [
    ...doubts,
    { message: shown?.length === 0 ? whyNoneMeets(view, condition, question) : whyNoneShown(view) },
  ];
}

export function notesFor(question: Accepted, likeliest: Meaning, offers: Hint[]): Hint[] {
  const { view, condition, shown, isEmpty, own } = question;
  const isAnswered = offers.length > 0 || (!!shown?.length && isNoBetter(question, likeliest));
  let doubts = likeliest.doubts.filter((doubt) =>
    'isEnglish' in doubt ? !isAnswered : !doubt.meant?.length && !doubt.isFixed,
  );
  if (offers.length === 0 && (shown?.length === 0 || isEmpty))
    doubts = forEmptyList(question, likeliest, doubts);
  const notes = new Map(
    [...doubts, twinHeadings(view, own) ?? []]
      .flat()
      .map((doubt) => [doubt.message, placed(doubt, view.query)]),
  );
  for (const { message } of offers) notes.delete(message);
  const order = offers.length === 0 && undatedFirst(view, condition, shown);
  return [
    ...(order ? [{ ...placed(order, view.query), ...offerOf(view, order.dated) }] : []),
    ...[...notes.values()].slice(-MOST_NOTES),
  ];
}
