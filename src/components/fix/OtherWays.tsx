import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { Findable } from '../../lib/guide/search/recipe-search.ts';
import { Prose } from '../common/Prose.tsx';
import { useStable } from '../hooks/use-stable.ts';

const MOST_RECIPES = 2;

async function nearestRecipes(wishes: string[]): Promise<Findable[]> {
  const [{ recipeSearch }, recipes] = await Promise.all([
    import('../../lib/guide/search/recipe-search.ts'),
    fetch(siteUrl('recipe-words.json')).then((response) => response.json() as Promise<Findable[]>),
  ]);
  const search = recipeSearch(recipes);
  const best = wishes.flatMap((wish) => search(wish).recipes.slice(0, 1));
  return [...new Set(best)].slice(0, MOST_RECIPES);
}

/** For a script that is easier to replace than to fix. `wishes` say what it may be for. */
export function OtherWays(props: { wishes: string[] }): JSX.Element {
  const wishes = useStable(props.wishes);
  const [recipes, setRecipes] = useState<Findable[]>([]);
  useEffect(() => {
    let isStale = false;
    nearestRecipes(wishes).then(
      (found) => isStale || setRecipes(found),
      // The link to all the recipes is still there.
      () => undefined,
    );
    return () => void (isStale = true);
  }, [wishes]);

  return (
    <div class="other-ways">
      <p>
        {recipes.length > 0
          ? 'A recipe is a script that is ready to use. This may be what you want:'
          : 'You can get a working script without writing any code.'}
      </p>
      {recipes.map(({ id, title, summary }) => (
        <a key={id} class="nearest" href={siteUrl(`recipes/${id}/`)}>
          <strong>{title}</strong>{' '}
          <span>
            <Prose text={summary} />
          </span>
        </a>
      ))}
      <p class="actions">
        <a class="button" href={siteUrl('builder/')}>
          Build a filter
        </a>
        <a class="button" href={siteUrl('recipes/')}>
          All recipes
        </a>
      </p>
    </div>
  );
}
