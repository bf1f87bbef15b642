/** Turns what someone typed into the guide's own words. */
import { nearWords, stem } from '../../builder/hints/spelling.ts';
import { FILLERS, SAME_AS } from './vocabulary.ts';

const MOST_WORDS = 24;

export const split = (text: string): string[] =>
  text
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}|['’]s\b|['’]/gu, '')
    .match(/\p{L}+|\d+/gu) ?? [];

const PHRASES = Object.entries(SAME_AS)
  .flatMap(([word, others]) => others.map((other) => ({ word, stems: split(other).map(stem) })))
  .sort((a, b) => b.stems.length - a.stems.length);

function translated(words: string[]): string[] {
  const stems = words.map(stem);
  const said: string[] = [];
  for (let at = 0; at < words.length;) {
    const phrase = PHRASES.find((one) =>
      one.stems.every((part, index) => stems[at + index] === part),
    );
    if (phrase) said.push(phrase.word);
    else if (!FILLERS.has(words[at]) && !/^[a-gi-mo-z]$/.test(words[at]))
      said.push(/^\d/.test(words[at]) ? 'n' : words[at]);
    at += phrase?.stems.length ?? 1;
  }
  return said;
}

export const guideWords = (text: string): string[] => translated(split(text));

export interface Reader {
  /** Fixes typos, towards the known words. */
  read(question: string): string[];
  knows(word: string): boolean;
}

/** It knows the words of `text` and of the vocabulary. */
export function reader(text: string): Reader {
  const known = [
    ...new Set([...split(text), ...split(Object.entries(SAME_AS).flat(2).join(' ')), ...FILLERS]),
  ];
  const stems = new Set(known.map(stem));
  function corrected(typed: string, isLast: boolean): string {
    if (typed.length < 3 || stems.has(stem(typed))) return typed;
    const begun = isLast && known.find((word) => word.startsWith(typed));
    return begun || (nearWords(typed, known)[0] ?? typed);
  }
  function read(question: string): string[] {
    // The reader's own names are in no recipe, but what kind of thing they are is.
    const general = question
      .slice(0, 300)
      .replace(/@\S+/g, ' list ')
      .replace(/(?<!\S)\+\p{L}\S*/gu, ' tag ');
    const isCombining =
      (general.match(/ (?:list|tag) /g)?.length ?? 0) > 1 && /\b(?:and|or|not)\b/i.test(general);
    const words = split(isCombining ? `combine ${general}` : general).slice(0, MOST_WORDS);
    return translated(words.map((word, index) => corrected(word, index === words.length - 1)));
  }
  return { read, knows: (word) => stems.has(stem(word.toLowerCase())) };
}
