/** What few readers need, folded away below the list. Each part is loaded when it is opened. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Built } from '../../lib/builder/build.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';
import { Waiting } from '../result/Waiting.tsx';
import type { Editing } from './use-editing.ts';
import { useEarlierViews } from './use-view.ts';

const load = () => import('./extra-parts.ts');
type Parts = Awaited<ReturnType<typeof load>>;

/** Scrolls just enough to show what a tap has opened, together with what was tapped. */
const reveal = (opened: Element | null): void =>
  opened?.parentElement?.scrollIntoView({ block: 'nearest' });

function Fold({
  summary,
  draw,
}: {
  summary: string;
  draw(parts: Parts): JSX.Element;
}): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const parts = useLoaded(load, isOpen);
  return (
    <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && typeof parts === 'object' && (
        <div class="stack" ref={reveal}>
          {draw(parts)}
        </div>
      )}
      {typeof parts !== 'object' && <p>{parts ? NOT_LOADED : <Waiting text="Loading…" />}</p>}
    </details>
  );
}

export function Extras({
  built,
  editing,
}: {
  built: Built | undefined;
  editing: Editing;
}): JSX.Element {
  const earlier = useEarlierViews();
  const { naming, setNaming, open } = editing;
  return (
    <div class="builder-extras">
      {built && (
        <Fold
          summary="Name, save or share this filter"
          draw={({ SaveFilter }) => <SaveFilter {...{ built, naming }} onNaming={setNaming} />}
        />
      )}
      {built && (
        <Fold summary="See the script" draw={({ ScriptView }) => <ScriptView built={built} />} />
      )}
      <Fold
        summary="Open a script from this builder"
        draw={({ Reopen }) => <Reopen onOpen={open} />}
      />
      {earlier.length > 0 && (
        <Fold
          summary={`Filters that you built earlier: ${earlier.length}`}
          draw={({ EarlierViews }) => <EarlierViews views={earlier} onOpen={open} />}
        />
      )}
      <a href={siteUrl('reference/queries/')}>How to write a query</a>
    </div>
  );
}
