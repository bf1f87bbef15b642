/** For authors: prints what each block of a page, or a recipe, gives, without building the site. */
import { readFileSync } from 'node:fs';
import remarkFrontmatter from 'remark-frontmatter';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { checkProblems } from '../src/lib/build/check-example.ts';
import { findFences, type Fence } from '../src/lib/build/fences.ts';
import { answered } from '../src/lib/build/prediction.ts';
import { readRecipes } from '../src/lib/build/recipes.ts';
import { exampleInput } from '../src/lib/guide/example.ts';
import { fillRecipe } from '../src/lib/guide/recipe.ts';
import { preview } from '../src/lib/preview.ts';

function fencesOf(file: string): Fence[] {
  if (file.endsWith('.mdx'))
    return findFences(
      unified()
        .use(remarkParse)
        .use(remarkFrontmatter)
        .use(remarkMdx)
        .parse(readFileSync(file, 'utf8')),
      file,
    );
  const recipe = readRecipes().find(({ where }) => file.endsWith(where));
  if (!recipe) throw new Error(`${file} is neither a page nor a recipe`);
  return [
    { id: recipe.id, example: { ...recipe, code: fillRecipe(recipe) }, expected: [], where: file },
  ];
}

for (const { id, example, expected, prediction, where } of process.argv
  .slice(2)
  .flatMap(fencesOf)) {
  const { rows, callbacks, tables, problems, printed, toasts, logs, added, theme, textSize } =
    preview(exampleInput(example));
  console.log(`\n== ${where} id=${id}\n${printed}`.trimEnd());
  if (callbacks.length > 0)
    for (const row of rows)
      console.log('heading' in row ? `[${row.heading}]` : `  ${row.line}: ${row.text}`);
  for (const [name, value] of Object.entries({
    tables: tables.map((table) => table.name),
    toasts,
    logs,
    added,
    theme,
    textSize,
  })) {
    if (String(value ?? '')) console.log(`${name}: ${JSON.stringify(value)}`);
  }
  for (const { severity, rule, message } of problems)
    console.log(`${severity} ${rule}: ${message}`);
  try {
    checkProblems(problems, expected, where);
    if (prediction) console.log(`answer: ${answered(prediction, example, where).answer}`);
  } catch (failure) {
    console.error(`FAILS THE BUILD: ${(failure as Error).message}`);
    process.exitCode = 1;
  }
}
