import type { APIRoute } from 'astro';
import { readRecipes } from '../lib/build/recipes.ts';
import { fillRecipe, recipeFilter } from '../lib/guide/recipe.ts';
import { exportedFilter } from '../lib/engine/simpletask/filter-export.ts';

export const GET: APIRoute = () => {
  const recipes = readRecipes().map((recipe) => {
    const code = fillRecipe(recipe);
    const filter = exportedFilter(recipeFilter({ ...recipe, code }));
    return {
      id: recipe.id,
      title: recipe.title,
      script: filter.LUASCRIPT,
      config: recipe.target === 'config' ? code : (recipe.config ?? ''),
      filter,
    };
  });
  return new Response(JSON.stringify(recipes, null, 2));
};
