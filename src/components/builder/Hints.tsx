/** What the reader more likely meant, under the query. Loaded once there is a query. */
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { build } from '../../lib/builder/build.ts';
import { termsOf } from '../../lib/builder/condition.ts';
import { hintsFor, type HintOptions } from '../../lib/builder/hints/index.ts';
import type { View } from '../../lib/builder/view.ts';
import { viewText } from '../../lib/client/workspace/built-filters.ts';
import { engine } from '../../lib/client/worker/engine.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { builtInput } from '../../lib/guide/example.ts';
import { Prose } from '../common/Prose.tsx';
import { OfferWords } from './OfferWords.tsx';
import type { BuiltRun } from './use-built-run.ts';

interface Props {
  view: View;
  ownTodo: string | undefined;
  builtRun: BuiltRun;
  looseText: HintOptions['looseText'];
  onTake(view: View): void;
}

/** How many tasks a view shows. It lets the list of the query itself go first. */
function useCount(view: View, ownTodo: string | undefined): number | undefined {
  const [counted, setCounted] = useState<{ shown: number; ownTodo: string | undefined }>();
  const json = viewText(view);
  useLayoutEffect(() => {
    const { built } = build(JSON.parse(json) as View);
    if (!built) return;
    const stale = new AbortController();
    const input = builtInput(built, ownTodo);
    engine
      .ask(
        { kind: 'summaries', input, filters: [built.filter] },
        { signal: stale.signal, canWait: true },
      )
      // Without its count the offer can still be taken, and the list says why the engine failed.
      .then(
        ([{ shown }]) => setCounted({ shown, ownTodo }),
        () => undefined,
      );
    return () => stale.abort();
  }, [json, ownTodo]);
  return counted?.ownTodo === ownTodo ? counted?.shown : undefined;
}

interface OfferProps extends Pick<Props, 'view' | 'ownTodo' | 'onTake'> {
  children: ComponentChildren;
}

function Offer({ view, ownTodo, onTake, children }: OfferProps): JSX.Element {
  const count = useCount(view, ownTodo);
  return (
    <button
      type="button"
      class="offer"
      aria-busy={count === undefined}
      onClick={() => onTake(view)}
    >
      {children} <b data-count={count}>{count === undefined ? '…' : countOf(count, 'task')}</b>
    </button>
  );
}

export function Hints({ view, ownTodo, builtRun, looseText, onTake }: Props): JSX.Element | null {
  const { built, run, shown } = builtRun;
  const todo = ownTodo ?? builtInput(builtRun.good).todo;
  const { today, list } = shown.outcome;
  const isEmpty = !!built && run.isCurrent && list?.shown === 0;
  const { problems, hints } = useMemo(
    () => hintsFor(view, { todo, today, isEmpty, looseText }),
    [view, todo, today, isEmpty, looseText],
  );
  const all = [...problems, ...hints];
  if (all.length === 0) return null;
  const messages = [...new Set(all.map(({ message }) => message))].map((message) => (
    <p key={message}>
      <Prose text={message} />
    </p>
  ));
  // What is wrong with a refused query comes first. Otherwise the offer does, since it is what helps.
  const refusal = problems.length > 0 && messages.shift();
  const offers = all.flatMap((hint) => (hint.view ? { ...hint, view: hint.view } : []));
  // A token for each word of a sentence would only push the task list away.
  const isSentence =
    offers.length > 0 &&
    !!built &&
    termsOf(built.condition).filter(({ kind }) => kind === 'text').length > 2;
  return (
    <div
      class="query-hints"
      role="group"
      aria-label="Hints"
      data-refused={problems.length > 0 || undefined}
      data-sentence={isSentence || undefined}
    >
      {refusal}
      {offers.length > 0 && <p class="ask">Did you mean this? Tap to use it.</p>}
      {offers.map(({ view: offered, unused }, index) => (
        <Offer key={viewText(offered)} view={offered} {...{ ownTodo, onTake }}>
          <OfferWords
            view={offered}
            given={view}
            first={index > 0 ? offers[0].view : undefined}
            unused={unused}
          />
        </Offer>
      ))}
      {messages}
    </div>
  );
}
