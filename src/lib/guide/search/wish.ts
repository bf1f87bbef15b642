/** A question that the builder can read, as a link to the builder. Loaded at the first key, since the reader is large. */
import { SAMPLE_TODO } from '../../../content/sample.ts';
import { isAnyName, termsOf, type Term } from '../../builder/condition.ts';
import { dayOf, deviceDate } from '../../builder/hints/calendar.ts';
import * as looseText from '../../builder/hints/loose-text.ts';
import { meaningsOf } from '../../builder/hints/meanings.ts';
import { offerOf } from '../../builder/hints/offers.ts';
import { OwnTasks } from '../../builder/hints/own-tasks.ts';
import { builderPath } from '../../builder/link.ts';
import { readQuery } from '../../builder/query/read-query.ts';
import type { Pointer } from './kinds.ts';

/** Common names and keys. The builder then compares them with the reader's own. */
const NAMES = `${SAMPLE_TODO.match(/ [@+]\w+/g)?.join('')} est:5`;

/** "tag" or "due date" alone is a subject to read about. */
const isSubject = (term: Term): boolean =>
  term.kind === 'text' ||
  (!term.not &&
    (term.kind === 'has' ||
      (term.kind === 'name' && isAnyName(term.parts)) ||
      (term.kind === 'priorities' && term.from + term.to === 'AZ')));

/** As in "school tasks" or "at school". */
const standsAsAName = (word: string, question: string): boolean =>
  /^\p{L}+$/u.test(word) &&
  new RegExp(
    `\\b(?:at|for|in|about|mention\\w*|contain\\w*) (?:the |my )?${word}|${word} (?:task|stuff|thing|item|list|project|due)`,
    'i',
  ).test(question);

/** `isGuideWord` tells a word about scripts from one that may be the name of a list. */
export function builderPointer(
  asked: string,
  isGuideWord: (word: string) => boolean,
): Pointer | undefined {
  if (looseText.isLua(asked)) return undefined;
  const question = asked.replace(/\b(?:lua )?script\b/gi, '').trim();
  // What a task has is taken as it stands, and never as a typo.
  const rightAsTyped = (question.match(/(?<!\S)[@+]\p{L}[^\s(),]*|\p{L}+/gu) ?? []).filter(
    (word) => /^[@+]/.test(word) || isGuideWord(word),
  );
  const own = new OwnTasks([NAMES, ...rightAsTyped].join(' , '));
  const calendar = { today: dayOf(deviceDate()), weekStart: 1 };
  const [likeliest, ...others] = meaningsOf(
    question,
    readQuery(question).condition,
    {
      own,
      calendar,
    },
    looseText,
  );
  const meaning = likeliest?.unknown.length
    ? others.find(({ unknown }) => unknown.length === 0)
    : likeliest;
  if (!meaning) return undefined;

  const terms = termsOf(meaning.condition);
  const isStrange = (term: Term): boolean => {
    const isNewName =
      term.kind === 'name' && term.parts[0] !== '' && own.named(term.parts[0]).length === 0;
    const word = term.kind === 'text' ? term.text : isNewName && term.parts[0];
    return !!word && (isGuideWord(word) || !standsAsAName(word, question));
  };
  // "phone" alone is not about the list of that name.
  const isOneName = /^\p{L}+$/u.test(question) && terms[0]?.kind === 'name' && !terms[0].not;
  const isOnlySubjects = terms.every(isSubject) && Object.keys(meaning.rest).length === 0;
  if (isOneName || isOnlySubjects || terms.some(isStrange)) return undefined;
  const offer = offerOf({ query: '' }, meaning.condition, meaning.rest);
  return (
    offer && {
      path: builderPath(offer.view),
      title: 'Make this filter in the builder',
      summary: offer.reading,
    }
  );
}
