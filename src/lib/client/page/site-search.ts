/** Searches the recipes by what they are for, and every page by its text. */
import { TOPICS } from '../../../content/topics.ts';
import { stem } from '../../builder/hints/spelling.ts';
import { recipeSearch, type Findable } from '../../guide/search/recipe-search.ts';
import { siteUrl } from './site-url.ts';

export interface Hit {
  url: string;
  title: string;
  /** Plain text, in which every second piece is a match. */
  excerpt: string[];
}

export type Hits = Record<'Start here' | 'Recipes' | 'In the guide', Hit[]>;

export interface Answer {
  hits: Hits;
  /** The builder with the question filled in. */
  wishPath?: string;
}

interface Section {
  url: string;
  title: string;
  excerpt: string;
  locations: number[];
}
interface Result {
  id: string;
  data(): Promise<{ content: string; meta: { title: string }; sub_results: Section[] }>;
}
interface Pagefind {
  search(text: string): Promise<{ results: Result[] }>;
  destroy(): Promise<void>;
}

const MOST = { recipes: 5, pages: 8 };
/** `onGroup`, `f.lists`, `#t` or `os.date(`: a question about Lua, and not a wish. */
const IS_CODE = /^\S*(?:[a-z][A-Z]|\w[._]\w|[([#])\S*$/;

function piecesOf(html: string): string[] {
  return html
    .split(/<\/?mark>/)
    .map((piece) => new DOMParser().parseFromString(`<p>${piece}`, 'text/html').body.textContent);
}

/** For a word that it does not know, Pagefind falls back on ever shorter starts of it, down to one letter. */
const holdsEveryWord = (page: string, wording: string): boolean =>
  (wording.toLowerCase().match(/[a-z]{4,}/g) ?? []).every((word) =>
    page.includes(stem(word).slice(0, 4)),
  );

async function hitOf(result: Result, wordings: string[]): Promise<Hit[]> {
  const { content, meta, sub_results: sections } = await result.data();
  const page = `${meta.title} ${content}`.toLowerCase();
  if (!wordings.some((wording) => holdsEveryWord(page, wording))) return [];
  const [best] = [...sections].sort((a, b) => b.locations.length - a.locations.length);
  const isWholePage = best.title === meta.title || best.title === 'Recap';
  const title = isWholePage ? meta.title : `${meta.title} › ${best.title}`;
  return [{ url: best.url, title, excerpt: piecesOf(best.excerpt) }];
}

export async function loadSearch(): Promise<(question: string) => Promise<Answer>> {
  const [pagefind, recipes, wishes] = await Promise.all([
    import(/* @vite-ignore */ siteUrl('pagefind/pagefind.js')) as Promise<Pagefind>,
    fetch(siteUrl('recipe-words.json')).then((response) => response.json() as Promise<Findable[]>),
    // The rest of the search works without it.
    import('../../guide/search/wish.ts').catch(() => undefined),
  ]);
  const findRecipes = recipeSearch(recipes, TOPICS);

  return async (question) => {
    const { recipes: found, topic, wish, words } = findRecipes(question, wishes?.builderPointer);
    const isCode = IS_CODE.test(question.trim());
    const wished = found.slice(0, isCode ? 0 : MOST.recipes).map(({ id, title, summary }) => ({
      url: siteUrl(`recipes/${id}/`),
      title,
      excerpt: [summary.replaceAll('`', '')],
    }));
    const wordings = [...new Set([question.trim(), isCode ? '' : words.join(' ')])].filter(Boolean);
    const lists = await Promise.all(
      wordings.map(async (text) => (await pagefind.search(text)).results),
    ).catch(async (failure: unknown) => {
      // Pagefind never asks again for a file that it needed at its start.
      await pagefind.destroy();
      throw failure;
    });
    // In turns, so that neither wording crowds the other out.
    const mixed = Array.from({ length: MOST.pages + MOST.recipes }, (_, place) =>
      lists.flatMap((list) => list.slice(place, place + 1)),
    ).flat();
    const unique = [...new Map(mixed.map((result) => [result.id, result])).values()];
    const pages = await Promise.all(
      unique.slice(0, MOST.pages + wished.length).map((result) => hitOf(result, wordings)),
    );
    const hits = {
      'Start here':
        topic && !isCode
          ? [{ url: siteUrl(topic.path), title: topic.title, excerpt: [topic.summary] }]
          : [],
      Recipes: wished,
      'In the guide': pages
        .flat()
        .filter(({ url }) => !wished.some((recipe) => url.startsWith(recipe.url)))
        .slice(0, MOST.pages),
    };
    return { hits, wishPath: wish?.path };
  };
}
