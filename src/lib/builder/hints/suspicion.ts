/** Whether a query that can be read was written as one. Only if not, it is read again as loose text. */
import { isDateKey, SIGNS, termsOf, type Group } from '../condition.ts';
import { outsideQuotes } from '../query/quotes.ts';
import { cited } from '../query/refusal.ts';
import type { Doubt } from './checks/doubt.ts';
import { familyOf, PHRASES } from './lexicon.ts';
import { tokensOf } from './read-wish.ts';
import type { Context } from './token.ts';

const LUA =
  /\bfunction\b[^(]*\(|\breturn\s.*\b[fet][.:[]|\b[fe]\.(?:due|lists|tags|priority|completed|threshold)\b|\bif\b.*\bthen\b.*\bend\b|\blocal \w+ *=/s;
const REGEX = /\.[*+]|\\[dwsb(]|(?:^|\s)\^|\w\$(?:\s|$)|\[\w-\w\]/;
/** Each of these words is a whole condition in a query, but together they say one thing. */
const RUN_TOGETHER =
  /\b(?:(?:due|t|created|finished):|done|complete|finished)\s+(?:today|tomorrow|future|overdue)\b|\bnot pri(?:ority)?:? \(?[A-Z]\b|\([A-Z]\)-\(|\b(?!and|or|not)\w+ \+ (?!and|or|not)\w/i;

export const isLua = (query: string): boolean => LUA.test(outsideQuotes(query));

/** `isEnglish` says that the words, and not only a name or a key, are unlike a query. */
export function suspicionOf(
  query: string,
  condition: Group,
  context: Context,
): (Doubt & { isEnglish: boolean }) | undefined {
  const { own } = context;
  const bare = outsideQuotes(query);
  const terms = termsOf(condition);
  const kindsIn = (text: string): string =>
    tokensOf(text, context)
      .map(({ kind }) => kind)
      .join();
  const words = terms.flatMap((term) =>
    term.kind === 'text' && bare.includes(term.text) ? term.text : [],
  );
  if (REGEX.test(bare) && !words.every((word) => own.contains(word)))
    return {
      message:
        'A query cannot use regular expressions. It searches for exactly the characters that you type.',
      isEnglish: false,
    };

  // Such as "order seeds", or "e-mail".
  const text = words.join(' ');
  const isFromATask = /^(?!.*\d-\d\d).*[\s\p{P}\p{S}]/u.test(text) && own.contains(text);
  const hasRelatedName = (word: string): boolean =>
    !own.words.has(word.toLowerCase()) &&
    !!familyOf(word)?.some((other) => own.named(other).length > 0);
  const odd = isFromATask
    ? []
    : words.filter((word) =>
        /^[\d.]+$/.test(word)
          ? terms.some(({ kind }) => kind === 'priorities' || kind === 'has')
          : kindsIn(word) !== 'word' || /[,;\\/]/.test(word) || hasRelatedName(word),
      );
  if (odd.length > 0)
    return {
      message:
        odd.length > 1
          ? 'Your query only searches for these words in the text of each task.'
          : `Your query only searches for ${cited(odd[0])} in the text of each task.`,
      about: odd.length > 1 ? undefined : odd[0],
      isEnglish: true,
    };

  for (const term of terms) {
    const key = 'key' in term && !isDateKey(term.key) && !own.keys.has(term.key) && term.key;
    if (key && key !== 'rec' && !/^(?:key,colon|word.*)$/.test(kindsIn(`${key}:`)))
      return {
        message: `In your query, ${cited(key)} is the key of an extension.`,
        about: key,
        isEnglish: true,
      };
    const name = term.kind === 'name' && SIGNS[term.set] + term.parts.join('*');
    if (
      name &&
      name.length > 1 &&
      !own.names.includes(name) &&
      bare.includes(name) &&
      (kindsIn(name) !== 'term' || /[.?!,;]$/.test(name))
    )
      return {
        message: `In your query, ${cited(name)} is the name of one ${term.set.slice(0, -1)}.`,
        about: name,
        isEnglish: false,
      };
    const value = term.kind === 'value' && !own.keys.get(term.key)?.has(term.value) && term.value;
    if (value && bare.includes(value) && /^(?:none|yes|not|term|)$|comma|dots/.test(kindsIn(value)))
      return {
        message: `In your query, ${cited(value)} is one exact value.`,
        about: value,
        isEnglish: false,
      };
  }
  // Such as "nearly overdue", of which one word is a condition.
  const phrase = tokensOf(bare, context).find(
    ({ text }) => /^(?!not ).+ /.test(text) && PHRASES.has(text.toLowerCase()),
  );
  const [about] =
    RUN_TOGETHER.exec(bare) ?? (words.length > 0 && !isFromATask && phrase ? [phrase.text] : []);
  return about
    ? {
        message: `In your query, each part of ${cited(about)} is a separate condition.`,
        about,
        isEnglish: true,
      }
    : undefined;
}
