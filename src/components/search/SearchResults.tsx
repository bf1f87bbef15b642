import { render, type JSX } from 'preact';
import { loadSearch, type Answer } from '../../lib/client/page/site-search.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { BuilderOffer } from './BuilderOffer.tsx';

function SearchResults({ question, hits, wishPath }: Answer & { question: string }): JSX.Element {
  return (
    <>
      <p class="faint" role="status">
        {countOf(Object.values(hits).flat().length, 'result')} for “
        <span translate={false}>{question}</span>”
      </p>
      {Object.entries(hits).map(
        ([heading, list]) =>
          list.length > 0 && (
            <section key={heading}>
              <h2>{heading}</h2>
              <ul>
                {list.map(({ url, title, excerpt }) => (
                  <li key={url}>
                    <a href={url}>
                      <strong>{title}</strong>{' '}
                      <span>
                        {/^\p{Ll}/u.test(excerpt.join('')) && heading === 'In the guide' && '… '}
                        {excerpt.map((piece, index) => (index % 2 ? <mark>{piece}</mark> : piece))}
                      </span>
                    </a>
                  </li>
                ))}
              </ul>
            </section>
          ),
      )}
      <BuilderOffer
        path={wishPath}
        hasMatches={hits.Recipes.length + hits['Start here'].length > 0}
      />
    </>
  );
}

/** Keeps `holder` filled with the results for what is in `box`. */
export async function answerSearches(box: HTMLInputElement, holder: HTMLElement): Promise<void> {
  const search = await loadSearch();
  async function show(): Promise<void> {
    const question = box.value;
    const answer = question.trim() ? await search(question).catch(() => null) : undefined;
    if (question !== box.value) return;
    render(
      answer ? (
        <SearchResults question={question.slice(0, 60)} {...answer} />
      ) : (
        answer === null && (
          <p class="notice" role="alert">
            The search failed. Check your connection.
          </p>
        )
      ),
      holder,
    );
  }
  box.addEventListener('input', () => void show());
  await show();
}
