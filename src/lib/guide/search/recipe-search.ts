/** Finds the recipes that answer a wish. */
import MiniSearch from 'minisearch';
import { guideWords, reader, stem } from './words.ts';

export interface Findable {
  id: string;
  title: string;
  summary: string;
  asked: string;
}

/** A page that is no recipe. */
export type Topic = Omit<Findable, 'id'> & { path: string };

export interface Found<Recipe> {
  /** Only where it answers the question better than any recipe. */
  topic?: Topic;
  recipes: Recipe[];
  /** The question in the guide's words. */
  words: string[];
}

/** Of a question's words. With fewer, it is about something else. */
const LEAST_MATCHED = 1 / 3;
/** Of the best score. */
const LEAST_SCORE = 1 / 6;

/** Of the terms in a question and a topic's phrase together. */
const LEAST_SHARED = 2 / 3;

const termsOf = (text: string): string[] => guideWords(text).map(stem);

/** 1 if one of the recipe's phrases has just the question's terms, and less the less they share. */
function closestPhrase({ title, asked }: Omit<Findable, 'id'>, terms: Set<string>): number {
  const shares = [title, ...asked.split(',')].map((phrase) => {
    const own = new Set(termsOf(phrase));
    return [...own].filter((term) => terms.has(term)).length / new Set([...own, ...terms]).size;
  });
  return Math.max(...shares);
}

export function recipeSearch<Recipe extends Findable>(
  recipes: Recipe[],
  topics: Topic[] = [],
): (question: string) => Found<Recipe> {
  const read = reader(
    [...recipes, ...topics]
      .map(({ title, summary, asked }) => `${title} ${summary} ${asked}`)
      .join(' '),
  );
  const byId = new Map(recipes.map((recipe) => [recipe.id, recipe]));
  const index = new MiniSearch<Recipe>({
    fields: ['title', 'summary', 'asked'],
    tokenize: termsOf,
  });
  index.addAll(recipes);

  return (question) => {
    const words = read(question);
    const terms = new Set(words.map(stem));
    const ranked = index
      .search([...terms].join(' '), {
        tokenize: (text) => text.split(' '),
        boost: { title: 1.5, summary: 0.5 },
      })
      .filter(({ queryTerms }) => queryTerms.length / terms.size >= LEAST_MATCHED)
      .flatMap(({ id, score }) => {
        const recipe = byId.get(id as string);
        return recipe ? { recipe, score: score * (1 + 3 * closestPhrase(recipe, terms) ** 2) } : [];
      })
      .sort((a, b) => b.score - a.score);
    const good = ranked.filter(
      ({ score }, place) => place < 5 || score >= ranked[0].score * LEAST_SCORE,
    );
    const found = good.map(({ recipe }) => recipe);
    const [topic] = [...topics].sort((a, b) => closestPhrase(b, terms) - closestPhrase(a, terms));
    const share = topic ? closestPhrase(topic, terms) : 0;
    return share >= LEAST_SHARED && found.every((recipe) => closestPhrase(recipe, terms) < share)
      ? {
          words,
          topic,
          recipes: found.filter((recipe) => closestPhrase(recipe, terms) >= share / 2),
        }
      : { words, recipes: found };
  };
}
