/** What the reader more likely meant. A page loads this at the first key, never with its first load. */
import { termsOf, type Group } from '../condition.ts';
import { readQuery } from '../query/read-query.ts';
import { SOME_CONDITIONS, type QueryProblem } from '../query/refusal.ts';
import { writeQuery } from '../query/write-query.ts';
import type { View } from '../view.ts';
import { dayOf, deviceDate } from './calendar.ts';
import type { Doubt } from './fix-terms.ts';
import { simplified } from './joining.ts';
import { meaningsOf, type Meaning } from './meanings.ts';
import { offerOf, type Offer } from './offer.ts';
import { ownTasks } from './own-tasks.ts';
import { isLua } from './suspicion.ts';
import { twinHeadings, undatedFirst } from './view-hints.ts';
import { tasksMeeting, whyNoneMeets, whyNoneShown } from './why-empty.ts';

/** A hint that has a `query` is an offer, and has `view` and `reading` too. */
export type Hint = QueryProblem & Partial<Offer>;

export interface HintOptions {
  /** The text of todo.txt. */
  todo?: string;
  /** `yyyy-mm-dd`. Default: the device's date. */
  today?: string;
  /** Says that the view, when it was run, showed no task. */
  isEmpty?: boolean;
}

const MOST_OFFERS = 3;
const MOST_NOTES = 3;
const LUA =
  'This is Lua, and this box takes words or a query. To try a script, paste it into “Fix a script”.';
const CANNOT_TELL = `The builder cannot tell what these words mean. Try ${SOME_CONDITIONS}.`;

const notUnderstood = ({ unknown }: Meaning): string =>
  unknown.length > 0 ? ` This leaves out “${unknown.join(' ')}”.` : '';

/** `problems` holds the refusal, if there is one. The likeliest offer comes first. */
export function hintsFor(
  view: View,
  { todo, today = deviceDate(), isEmpty }: HintOptions = {},
): { problems: Hint[]; hints: Hint[] } {
  const { query } = view;
  const { condition, problem } = readQuery(query);
  const at = ({ message, about = query }: Doubt): Hint => {
    const from = query.indexOf(about);
    return from < 0
      ? { message, from: 0, to: query.length }
      : { message, from, to: from + about.length };
  };
  if (isLua(query))
    return problem
      ? { problems: [at({ message: LUA })], hints: [] }
      : { problems: [], hints: [at({ message: LUA })] };

  const facts = {
    own: ownTasks(todo ?? ''),
    calendar: { today: dayOf(today), weekStart: Number(view.weekStart !== 'sunday') },
  };
  const shown = condition && todo !== undefined ? tasksMeeting(view, condition, facts) : undefined;
  const meanings = meaningsOf(query, condition, facts);
  const asRead = condition && writeQuery(simplified(condition));

  /** Words that find their tasks as they are need no offer. */
  const isNoBetter = ({ condition: meant, rest, unknown }: Meaning): boolean => {
    if (Object.keys(rest).length > 0) return false;
    if (
      writeQuery(meant) === asRead ||
      (meant.of.length === 0 && (unknown.length > 0 || !!problem))
    )
      return true;
    const isWords =
      !!condition &&
      termsOf(condition).some((term) => term.kind === 'text' && !term.not) &&
      termsOf(meant).every(({ kind }) => kind === 'text' || kind === 'name');
    if (!isWords || !shown?.length) return false;
    const others = tasksMeeting(view, meant, facts);
    return others.length === shown.length && others.every((task, place) => task === shown[place]);
  };

  const offers = new Map<string, Hint>();
  const isRight = !!shown?.length && meanings.length > 0 && isNoBetter(meanings[0]);
  for (const meaning of isRight ? [] : meanings) {
    const [cause] = meaning.doubts
      .filter((doubt) => doubt.meant?.length !== 0)
      .sort((a, b) => Number(!!b.meant) - Number(!!a.meant));
    const reason = problem ?? (cause && at(cause));
    const offer =
      reason &&
      offers.size < MOST_OFFERS &&
      !isNoBetter(meaning) &&
      offerOf(view, meaning.condition, meaning.rest);
    if (offer && !offers.has(offer.reading))
      offers.set(offer.reading, {
        ...reason,
        ...offer,
        reading: offer.reading + notUnderstood(meaning),
      });
  }
  const hints = [...offers.values()];
  if (problem) return { problems: [hints[0] ?? problem], hints: hints.slice(1) };

  const doubts = meanings[0].doubts.filter((doubt) =>
    'isEnglish' in doubt ? hints.length === 0 && !isRight : !doubt.meant?.length,
  );
  const notes = [...doubts, twinHeadings(view, facts.own) ?? []].flat().map(at);
  const order = hints.length === 0 && undatedFirst(view, condition, shown);
  if (order)
    hints.push({
      ...at(order),
      ...offerOf(view, readQuery(order.meant?.[0] ?? '').condition as Group),
    });
  if (hints.length === 0 && (shown?.length === 0 || isEmpty)) {
    const isWish =
      meanings[0].unknown.length > 0 ||
      termsOf(condition).filter((term) => term.kind === 'text' && !facts.own.contains(term.text))
        .length > 1;
    if (isWish) notes.splice(0, notes.length, at({ message: CANNOT_TELL }));
    else if (!notes.some(({ message }) => message.startsWith('No task')))
      notes.push(
        at({
          message: shown?.length === 0 ? whyNoneMeets(view, condition, facts) : whyNoneShown(view),
        }),
      );
  }
  const fresh = notes.filter(({ message }, place) =>
    [...hints, ...notes.slice(0, place)].every((other) => other.message !== message),
  );
  return { problems: [], hints: [...hints, ...fresh.slice(-MOST_NOTES)] };
}
