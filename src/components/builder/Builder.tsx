import type { JSX } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import { build, type Built } from '../../lib/builder/build.ts';
import { remarksOn } from '../../lib/builder/remarks.ts';
import type { View } from '../../lib/builder/view.ts';
import { builtInput } from '../../lib/guide/example.ts';
import type { Names, Outcome } from '../../lib/guide/outcome.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { nameOfSaved } from '../../lib/client/workspace/built-filters.ts';
import type { Report } from '../../lib/client/workspace/report.ts';
import { Button } from '../common/Button.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { Prose } from '../common/Prose.tsx';
import { Reports } from '../common/Reports.tsx';
import { SavingNotice } from '../common/SavingNotice.tsx';
import { Tick } from '../common/Tick.tsx';
import { useFocusHeld } from '../hooks/use-focus-held.ts';
import { useOwnTodo } from '../hooks/use-own-todo.ts';
import { useRun } from '../hooks/use-run.ts';
import { useTabState } from '../hooks/use-tab-state.ts';
import { Peek } from '../result/Peek.tsx';
import { Problems } from '../result/Problems.tsx';
import { Result } from '../result/Result.tsx';
import { RunStatus } from '../result/RunStatus.tsx';
import { GroupForm } from './GroupForm.tsx';
import type { Naming } from './SaveFilter.tsx';
import { LookForm } from './LookForm.tsx';
import { Output } from './Output.tsx';
import { QueryLine } from './QueryLine.tsx';
import { ReadingView } from './ReadingView.tsx';
import { Reopen } from './Reopen.tsx';
import { Starters } from './Starters.tsx';
import { TaskSource } from './TaskSource.tsx';
import { useEditing } from './use-editing.ts';
import { EMPTY_VIEW, isEmptyView, useView } from './use-view.ts';
import { WhyKept } from './WhyKept.tsx';

/** What the empty view gives on the sample, so that the page is whole before the engine arrives. */
export interface Props {
  outcome: Outcome;
  names: Names;
}

const EMPTY = build(EMPTY_VIEW).built as Built;
/** The list may lag behind the view, and a tapped task is explained by the view that it was run with. */
const builds = new WeakMap<PreviewInput, Built>();

export default function Builder(first: Props): JSX.Element {
  const [reports, setReports] = useState<Report[]>([]);
  const onBadLink = useCallback((text: string) => setReports([{ text, isFailure: true }]), []);
  const [naming, setNaming] = useTabState<Naming>('naming');
  // A view that is opened is no edit, so its list is not compared with the one before.
  const [arrivals, setArrivals] = useState(0);
  useLayoutEffect(() => setArrivals(1), []);
  const onArrival = useCallback(
    (arrived: View) => {
      const savedAs = nameOfSaved(arrived);
      setNaming(savedAs === undefined ? undefined : { typed: savedAs, savedAs });
      setArrivals((count) => count + 1);
    },
    [setNaming],
  );
  const stored = useView(onBadLink, onArrival);
  const { view, earlier, change } = stored;
  useFocusHeld('.query-line .cm-editor', view.query);
  const { built, problem } = useMemo(() => build(view), [view]);
  const lastGood = useRef(EMPTY);
  const good = (lastGood.current = built ?? lastGood.current);

  const own = useOwnTodo();
  const firstRun = useMemo(
    () => ({ input: builtInput(EMPTY), outcome: first.outcome }),
    [first.outcome],
  );
  const input = useMemo(() => {
    const fresh = builtInput(good, own.text);
    builds.set(fresh, good);
    return fresh;
  }, [good, own.text]);
  const run = useRun(input, firstRun, String(arrivals));
  const { shown = firstRun, names = first.names } = run;
  const result = useMemo(
    () => (
      <Result
        ran={shown}
        isFolded
        details={(task) => <WhyKept {...task} built={builds.get(shown.input) ?? EMPTY} />}
      />
    ),
    [shown],
  );

  const remarks = remarksOn(good.view, good.condition, names);
  const { group, isFromForm, editForm, editQuery, open } = useEditing(
    stored,
    good.condition,
    setReports,
  );

  return (
    <div
      class="builder not-content"
      data-runs={run.runs}
      aria-busy={!run.isCurrent && !run.failure}
    >
      <div class="builder-form stack">
        <Reports reports={reports} onChange={setReports} />
        <SavingNotice />
        <h2 tabIndex={-1}>Which tasks</h2>
        <fieldset class="plain" disabled={!!problem && !isFromForm}>
          <GroupForm
            group={group}
            context={{ names, today: shown.outcome.today }}
            onChange={editForm}
          />
        </fieldset>
        {isEmptyView(view) && <Starters onPick={open} />}
        <p class="label">
          Or type it as a query. <a href={siteUrl('reference/queries/')}>How to write one</a>
        </p>
        <QueryLine
          query={view.query}
          {...{ problem, names }}
          isOpen={run.runs > 0}
          onChange={editQuery}
        />
        <div class="actions spread">
          <Tick isOn={!!view.alsoDone} onChange={(alsoDone) => change({ alsoDone })}>
            Completed tasks too
          </Tick>
          <Button icon="reset" onClick={() => open(EMPTY_VIEW)}>
            Start over
          </Button>
        </div>
        <LookForm view={view} names={names} onChange={change} />
        <Peek run={run} listId="builder-list" rows={2} problem={problem?.message} hint={remarks[0]}>
          <CopyButton isPrimary text={built?.script} />
        </Peek>
      </div>
      <div
        class="builder-list"
        id="builder-list"
        tabIndex={-1}
        role="group"
        aria-label="The result"
      >
        <RunStatus run={run} isAttended={() => run.runs > 1} />
        <TaskSource own={own} report={(report) => setReports([report])} />
        {problem && (
          <p class="stale">
            Until the query is mended, this is{' '}
            {good === EMPTY ? 'the list without it' : 'the last view that could be read'}.
          </p>
        )}
        <ReadingView reading={good.reading} />
        {remarks.map((remark) => (
          <p key={remark} class="notice">
            <Prose text={remark} />
          </p>
        ))}
        <Problems
          problems={shown.outcome.problems.filter(({ severity }) => severity !== 'note')}
          fixer={() => undefined}
        />
        {result}
      </div>
      <div class="builder-out stack">
        {built ? (
          <Output built={built} naming={naming} onNaming={setNaming} />
        ) : (
          <p class="notice">There is no script until the query is mended.</p>
        )}
        <Reopen earlier={earlier} replace={open} />
      </div>
    </div>
  );
}
