/** Reads src/content/recipes. The page, the downloads, recipes.json and the tests all start here. */
import { z } from 'zod';
import { THEMES, type RecipeTemplate } from '../guide/recipe.ts';
import { FRESH_FILTER } from '../engine/simpletask/filter.ts';
import { CONFIG_BLOCK } from '../builder/config-block.ts';
import { SNIPPETS, type SnippetName } from '../builder/snippets/index.ts';
import { filterOptions, toFilter } from './filter-options.ts';
import { luaCode, readYamlFolder, target } from './yaml-folder.ts';

const field = { name: z.string(), label: z.string(), default: z.coerce.string() };

const schema = z.strictObject({
  title: z.string(),
  theme: z.enum(Object.keys(THEMES) as (keyof typeof THEMES)[]),
  /** The place within its theme. */
  order: z.number(),
  /** One line for the index. */
  summary: z.string(),
  /** How people ask for it, between commas, in the words of lib/guide/search/vocabulary.ts. */
  asked: z.string(),
  how: z.string(),
  /** Names of the pages under learn/ that teach what it uses. */
  chapters: z.array(z.string()).min(1),
  target,
  code: luaCode,
  fields: z
    .array(
      z.discriminatedUnion('type', [
        z.strictObject({
          ...field,
          type: z.enum(['text', 'list', 'tag', 'lists', 'tags', 'words']),
        }),
        z.strictObject({ ...field, type: z.literal('number'), min: z.int(), max: z.int() }),
        z.strictObject({
          ...field,
          type: z.literal('choice'),
          options: z.record(z.string(), z.coerce.string()),
        }),
      ]),
    )
    .default([]),
  ...filterOptions,
  /** A search text for the live result only: a saved filter should not keep it. */
  search: z.string().optional(),
  tasks: z.string().optional(),
  add: z.array(z.string()).optional(),
  /** Whether the result depends on dates, so that the tests must compare it with a calculation of their own. */
  dated: z.boolean().default(false),
  /** What the default fields should give, worked out from the purpose. A number is a line of the tasks. */
  expect: z.strictObject({
    rows: z
      .array(
        z.union([
          z.int(),
          z.strictObject({ line: z.int(), text: z.string() }),
          z.strictObject({ heading: z.string() }),
        ]),
      )
      .optional(),
    added: z.array(z.string()).optional(),
    theme: z.string().optional(),
    textSize: z.number().optional(),
  }),
});

export type Recipe = Omit<z.output<typeof schema>, 'filter'> & RecipeTemplate & { where: string };

/** `{{>name}}` on a line of its own stands for a shared piece of Lua. */
function withSnippets(code: string, where: string): string {
  return code.replace(/^\{\{>(\w+)\}\}$/gm, (_, name: string) => {
    if (!Object.hasOwn(SNIPPETS, name)) throw new Error(`${where}: there is no snippet “${name}”`);
    return SNIPPETS[name as SnippetName];
  });
}

export function readRecipes(): Recipe[] {
  const themes = Object.keys(THEMES);
  return readYamlFolder('recipes', schema)
    .map((recipe) => ({
      ...recipe,
      code: withSnippets(recipe.code, recipe.where),
      // This snippet is how a script reaches the block.
      ...(recipe.code.includes('{{>guide}}') && { config: CONFIG_BLOCK }),
      filter: {
        ...(toFilter(recipe.sort, recipe.filter) ?? FRESH_FILTER),
        ...(recipe.search && { query: recipe.search }),
      },
    }))
    .sort((a, b) => themes.indexOf(a.theme) - themes.indexOf(b.theme) || a.order - b.order);
}
