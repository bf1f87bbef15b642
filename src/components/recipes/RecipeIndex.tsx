import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../lib/client/page/copy-and-download.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { fillRecipe, recipeFilter, THEMES, type RecipeTemplate } from '../../lib/guide/recipe.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { writeSavedFilters } from '../../lib/engine/simpletask/filter-export.ts';
import type { NamedFilters } from '../../lib/engine/simpletask/saved-filters.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';
import { useStore } from '../hooks/use-store.ts';
import { openSteps } from '../phone/open-steps.ts';
import { BuilderOffer } from '../search/BuilderOffer.tsx';
import { useSearch } from '../search/use-search.ts';

type Entry = RecipeTemplate & { theme: string; summary: string; asked: string };

/** As the reader last left the recipe's own page. */
function asFilter(recipe: Entry): NamedFilters[number] {
  const code =
    read(KEYS.edit(`recipes/${recipe.id}/#${recipe.id}`))?.code ??
    fillRecipe(recipe, read(KEYS.fields(recipe.id)));
  return [recipe.title, recipeFilter({ ...recipe, code })];
}

function downloadAll(recipes: Entry[]): void {
  const filters = recipes.map(asFilter);
  const config = [...new Set(recipes.flatMap((recipe) => recipe.config ?? []))].join('\n\n');
  download('saved_filters.txt', writeSavedFilters(filters));
  void openSteps({ filters, config, isFile: true });
}

export default function RecipeIndex({ recipes }: { recipes: Entry[] }): JSX.Element {
  const [query, setQuery] = useState('');
  const stored = useStore(() => read(KEYS.tickedRecipes), undefined);
  const ticked = recipes.filter(({ id }) => stored?.includes(id));
  const tick = (chosen: Entry[]): void =>
    void write(KEYS.tickedRecipes, chosen.length > 0 ? chosen.map(({ id }) => id) : undefined);
  const isSearching = query.trim() !== '';
  const { recipes: found, topic, wish } = useSearch(recipes, query);
  const sections = isSearching
    ? [{ id: undefined, heading: 'Best matches first', entries: found }]
    : Object.entries(THEMES).map(([id, heading]) => ({
        id,
        heading,
        entries: recipes.filter(({ theme }) => theme === id),
      }));

  return (
    <div class="recipe-index not-content" data-pagefind-ignore>
      <div class="field">
        <label for="recipe-query">What do you want to do?</label>
        <input
          id="recipe-query"
          type="search"
          placeholder="overdue, heading, tag…"
          value={query}
          onInput={({ currentTarget }) => setQuery(currentTarget.value)}
        />
        <small role="status">{countOf(found.length, 'recipe')}</small>
      </div>
      {topic && (
        <section>
          <h2>Start here</h2>
          <ul>
            <li>
              <a href={siteUrl(topic.path)}>
                <strong>{topic.title}</strong> <span>{topic.summary}</span>
              </a>
            </li>
          </ul>
        </section>
      )}
      {sections.map(({ id, heading, entries }) => {
        return (
          <section hidden={entries.length === 0}>
            <h2 id={id}>{heading}</h2>
            <ul>
              {entries.map((recipe) => (
                <li key={recipe.id}>
                  <a href={siteUrl(`recipes/${recipe.id}/`)}>
                    <strong>{recipe.title}</strong>{' '}
                    <span>
                      <Prose text={recipe.summary} />
                    </span>
                  </a>
                  {recipe.target === 'config' ? (
                    <span class="badge">Lua config</span>
                  ) : (
                    <label class="tick">
                      <input
                        type="checkbox"
                        checked={ticked.includes(recipe)}
                        onChange={({ currentTarget }) =>
                          tick(
                            currentTarget.checked
                              ? [...ticked, recipe]
                              : ticked.filter((other) => other !== recipe),
                          )
                        }
                      />
                      <span class="sr-only">Include “{recipe.title}” in the download</span>
                    </label>
                  )}
                </li>
              ))}
            </ul>
          </section>
        );
      })}
      {isSearching && <BuilderOffer path={wish?.path} hasMatches={found.length > 0 || !!topic} />}
      {ticked.length > 0 && (
        <p class="actions basket">
          <Button isPrimary icon="download" onClick={() => downloadAll(ticked)}>
            Download {countOf(ticked.length, 'filter')}
          </Button>
          <Button onClick={() => tick([])}>Clear all ticks</Button>
        </p>
      )}
    </div>
  );
}
