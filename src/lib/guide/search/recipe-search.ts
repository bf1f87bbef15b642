/** Finds the recipes that answer a wish. */
import MiniSearch from 'minisearch';
import { stem } from '../../builder/hints/spelling.ts';
import { isSymptom, pointerByKind, type Pointer } from './kinds.ts';
import type { builderPointer } from './wish.ts';
import { guideWords, reader } from './words.ts';

export interface Findable {
  id: string;
  title: string;
  summary: string;
  asked: string;
}

/** A page that is no recipe. */
export type Topic = Pointer & { asked: string };

export interface Found<Recipe> {
  /** Only where it answers the question better than any recipe. */
  topic?: Pointer;
  recipes: Recipe[];
  /** The question in the guide's words. */
  words: string[];
  /** The builder with the question filled in. It is the topic too, unless something else fits just these words. */
  wish?: Pointer;
}

/** Of a question's words. With fewer, it is about something else. */
const LEAST_MATCHED = 1 / 3;
/** Of the best score. */
const LEAST_SCORE = 1 / 6;

/** Of the terms in a question and a topic's phrase together. */
const LEAST_SHARED = 2 / 3;

const termsOf = (text: string): string[] => guideWords(text).map(stem);

const phrasesOf = ({ title, asked }: Omit<Findable, 'id'>): Set<string>[] =>
  [title, ...asked.split(',')].map((phrase) => new Set(termsOf(phrase)));

/** 1 if one of the phrases has just the question's terms, and less the less they share. */
function closestPhrase(phrases: Set<string>[], terms: Set<string>): number {
  const shares = phrases.map((own) => {
    const shared = [...own].filter((term) => terms.has(term)).length;
    return shared && shared / (own.size + terms.size - shared);
  });
  return Math.max(...shares);
}

export function recipeSearch<Recipe extends Findable>(
  recipes: Recipe[],
  topics: Topic[] = [],
): (question: string, readWish?: typeof builderPointer) => Found<Recipe> {
  const { read, knows } = reader(
    [...recipes, ...topics]
      .map(({ title, summary, asked }) => `${title} ${summary} ${asked}`)
      .join(' '),
  );
  const byId = new Map(
    recipes.map((recipe) => [recipe.id, { recipe, phrases: phrasesOf(recipe) }]),
  );
  const pages = topics.map((topic) => ({ topic, phrases: phrasesOf(topic) }));
  const index = new MiniSearch<Recipe>({
    fields: ['title', 'summary', 'asked'],
    tokenize: termsOf,
  });
  index.addAll(recipes);

  return (question, readWish) => {
    const words = read(question);
    const terms = new Set(words.map(stem));
    const ranked = index
      .search([...terms].join(' '), {
        tokenize: (text) => text.split(' '),
        boost: { title: 1.5, summary: 0.5 },
      })
      .filter(({ queryTerms }) => queryTerms.length / terms.size >= LEAST_MATCHED)
      .flatMap(({ id, score }) => {
        const entry = byId.get(id as string);
        if (!entry) return [];
        const share = closestPhrase(entry.phrases, terms);
        return { recipe: entry.recipe, share, score: score * (1 + 3 * share ** 2) };
      })
      .sort((a, b) => b.score - a.score);
    const good = ranked.filter(
      ({ score }, place) => place < 5 || score >= ranked[0].score * LEAST_SCORE,
    );
    const byKind = pointerByKind(question, knows);
    const wish = byKind ? undefined : readWish?.(question, knows);
    const found = (topic: Pointer | undefined, leastShare: number): Found<Recipe> => ({
      words,
      topic,
      recipes: good.filter(({ share }) => share >= leastShare).map(({ recipe }) => recipe),
      wish,
    });

    if (byKind) return found(byKind, isSymptom(byKind) ? LEAST_SHARED : 0);
    const [best] = pages
      .map(({ topic, phrases }) => ({ topic, share: closestPhrase(phrases, terms) }))
      .sort((a, b) => b.share - a.share);
    const isTopic = best?.share >= LEAST_SHARED && good.every(({ share }) => share < best.share);
    if (isTopic && !(wish && best.topic.path.startsWith('builder/')))
      return found(best.topic, best.share / 2);
    // A word or two may be the name of a recipe. A recipe cannot know the reader's names and numbers.
    const isAnswered =
      good.some(({ share }) => share === 1) && !/[@+\d]|\S\s+\S+\s+\S/.test(question);
    return found(isAnswered ? undefined : wish, 0);
  };
}
