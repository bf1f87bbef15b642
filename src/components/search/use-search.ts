import { useMemo } from 'preact/hooks';
import { TOPICS } from '../../content/topics.ts';
import { recipeSearch, type Findable, type Found } from '../../lib/guide/search/recipe-search.ts';
import { useLoaded } from '../hooks/use-loaded.ts';

const loadWishes = () => import('../../lib/guide/search/wish.ts');

/** All the recipes while `question` is blank. Without the reader of wishes, the rest still works. */
export function useSearch<Recipe extends Findable>(
  recipes: Recipe[],
  question: string,
): Pick<Found<Recipe>, 'recipes' | 'topic' | 'wish'> {
  const isSearching = question.trim() !== '';
  const wishes = useLoaded(loadWishes, isSearching);
  const search = useMemo(() => recipeSearch(recipes, TOPICS), [recipes]);
  const readWish = wishes === 'failed' ? undefined : wishes?.builderPointer;
  return useMemo(
    () => (isSearching ? search(question, readWish) : { recipes }),
    [isSearching, search, question, readWish, recipes],
  );
}
