import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { build, type Built } from '../../lib/builder/build.ts';
import { builderPath } from '../../lib/builder/link.ts';
import { builtInput } from '../../lib/guide/example.ts';
import type { Outcome } from '../../lib/guide/outcome.ts';
import { useRun } from '../hooks/use-run.ts';
import { Result, summarise } from '../result/Result.tsx';
import { RunStatus } from '../result/RunStatus.tsx';
import { QueryLine } from './QueryLine.tsx';
import { ReadingView } from './ReadingView.tsx';
import { ViewDetails } from './ViewDetails.tsx';

/** A query to try on the sample. `outcome` is what it gave at build time. */
export default function QueryBlock(first: { query: string; outcome: Outcome }): JSX.Element {
  const [query, setQuery] = useState(first.query);
  const { built, problem } = useMemo(() => build({ query }), [query]);
  const lastGood = useRef(built as Built);
  const good = (lastGood.current = built ?? lastGood.current);
  const input = useMemo(() => builtInput(good), [good]);
  const [firstRun] = useState({ input, outcome: first.outcome });
  const run = useRun(input, firstRun);
  const { shown = firstRun } = run;
  return (
    <div
      class="block query-block not-content"
      role="group"
      aria-label={`Live query: ${first.query}`}
      data-pagefind-ignore
    >
      <QueryLine {...{ query, problem }} names={run.names} isOpen={false} onChange={setQuery} />
      <RunStatus run={run} isAttended={() => run.runs > 0} />
      <ReadingView reading={good.reading} />
      <details>
        <summary>{summarise(shown.outcome)}</summary>
        <Result ran={shown} details={(task) => <ViewDetails {...task} built={good} />} />
      </details>
      <p class="actions padded">
        <a class="button" data-icon="open" href={siteUrl(builderPath(good.view))}>
          Open in the builder
        </a>
      </p>
    </div>
  );
}
