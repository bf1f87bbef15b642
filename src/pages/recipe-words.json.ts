import type { APIRoute } from 'astro';
import { readRecipes } from '../lib/build/recipes.ts';

/** What the site's search knows of the recipes. */
export const GET: APIRoute = () =>
  Response.json(
    readRecipes().map(({ id, title, summary, asked }) => ({ id, title, summary, asked })),
  );
