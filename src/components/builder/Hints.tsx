/** What the reader more likely meant, under the query. Loaded once there is a query. */
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { build } from '../../lib/builder/build.ts';
import { hintsFor, type Hint, type HintOptions } from '../../lib/builder/hints/index.ts';
import type { View } from '../../lib/builder/view.ts';
import { viewText } from '../../lib/client/workspace/built-filters.ts';
import { engine } from '../../lib/client/worker/engine.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { builtInput } from '../../lib/guide/example.ts';
import { Prose } from '../common/Prose.tsx';
import type { BuiltRun } from './use-built-run.ts';
import { Words } from './Words.tsx';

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

function Offer({
  view,
  reading,
  ownTodo,
  onTake,
}: Omit<Props, 'builtRun' | 'looseText'> & Pick<Hint, 'reading'>): JSX.Element {
  const count = useCount(view, ownTodo);
  return (
    <button
      type="button"
      class="offer"
      aria-busy={count === undefined}
      onClick={() => onTake(view)}
    >
      <span>
        <Words text={reading ?? view.query} />
      </span>{' '}
      <b data-count={count}>{count === undefined ? '…' : countOf(count, 'task')}</b>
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
  const offers = new Map(all.flatMap((hint) => (hint.view ? [[viewText(hint.view), hint]] : [])));
  return (
    <div
      class="query-hints"
      role="group"
      aria-label="Hints"
      data-refused={problems.length > 0 || undefined}
    >
      {refusal}
      {offers.size > 0 && <p class="ask">Did you mean this?</p>}
      {[...offers].map(([key, { view: offered, reading }]) => (
        <Offer key={key} view={offered as View} {...{ reading, ownTodo, onTake }} />
      ))}
      {messages}
    </div>
  );
}
