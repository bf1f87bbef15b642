/** Word endings and typing mistakes. The search uses these too. */
import { distance } from 'fastest-levenshtein';

/** Rough, but the same for a question and its answer. */
export const stem = (word: string): string =>
  word.length < 4
    ? word
    : word
        .replace(/(?<=...)(?:ing|ed|ies|(?<!s)s)$/, '')
        .replace(/(?<=...)[ey]$/, '')
        .replace(/([^ls])\1$/, '$1');

/** Two letters that have changed places count as one typo. */
function typosBetween(typed: string, word: string): number {
  const count = distance(typed, word);
  return count === 2 && [...typed].sort().join() === [...word].sort().join() ? 1 : count;
}

const typos = (typed: string, word: string): number =>
  Math.min(typosBetween(typed, word), typosBetween(typed.replace(/s$/, ''), word));

/** The words that `typed` may be a typo of, the nearest first. */
export function nearWords(typed: string, words: Iterable<string>): string[] {
  const most = typed.length < 7 ? 1 : 2;
  const isLongEnough = (word: string): boolean =>
    word.length + typed.length > 6 || word === typed[0] + typed[2] + typed[1];
  return [...words]
    .filter((word) => word[0] === typed[0] && Math.abs(word.length - typed.length) <= most + 1)
    .filter((word) => isLongEnough(word) && typos(typed, word) <= most)
    .sort((a, b) => typos(typed, a) - typos(typed, b));
}
