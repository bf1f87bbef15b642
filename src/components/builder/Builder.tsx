import type { JSX } from 'preact';
import { asRoot } from '../../lib/builder/edit-conditions.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { Button } from '../common/Button.tsx';
import { Reports } from '../common/Reports.tsx';
import { SavingNotice } from '../common/SavingNotice.tsx';
import { preload, useLoaded } from '../hooks/use-loaded.ts';
import { useOwnTodo } from '../hooks/use-own-todo.ts';
import { CopyToPhone } from '../phone/CopyToPhone.tsx';
import { Extras } from './Extras.tsx';
import { ListCard } from './ListCard.tsx';
import { QueryLine } from './QueryLine.tsx';
import { loadSheets, Sheet } from './Sheet.tsx';
import { Starters } from './Starters.tsx';
import { Summaries } from './Summaries.tsx';
import { Tokens } from './Tokens.tsx';
import { loadWriter, useBuiltRun, type Start } from './use-built-run.ts';
import { useEditing, type Editing } from './use-editing.ts';
import { useSheet } from './use-sheet.ts';
import { isEmptyView, useView } from './use-view.ts';

export interface Props {
  start: Start;
  /** Of the sample. */
  names: Names;
}

const loadHints = () => import('./Hints.tsx');
const loadLooseText = () => import('../../lib/builder/hints/loose-text.ts');

/** At the first touch. Whatever then needs one of these says so if it did not load. */
function getReady(): void {
  for (const load of [loadWriter, loadSheets, loadHints]) preload(load).catch(() => undefined);
}

function closeFold({ key, target }: KeyboardEvent): void {
  const fold = (target as Element).closest<HTMLDetailsElement>('.builder-extras > [open]');
  if (key !== 'Escape' || !fold) return;
  fold.open = false;
  fold.querySelector('summary')?.focus();
}

export default function Builder(first: Props): JSX.Element {
  const view = useView();
  const own = useOwnTodo();
  const { opened, onOpen, dismiss } = useSheet(view.query, () => editing.dropDraft());
  const editing: Editing = useEditing(onOpen);
  const builtRun = useBuiltRun(view, own.text, first.start, String(editing.arrivals));
  const { built, problem, good, run, shown } = builtRun;
  const { names = first.names } = run;
  const hints = useLoaded(loadHints, !isEmptyView(view));
  const mayBeWords = view.query !== '' && view.query !== editing.tappedQuery;
  const looseText = useLoaded(loadLooseText, mayBeWords);

  function andClose<Values extends unknown[]>(act: (...values: Values) => void) {
    return (...values: Values): void => {
      act(...values);
      onOpen();
    };
  }

  const draft = editing.draft?.query === view.query ? editing.draft : undefined;
  const controls = { view, root: draft?.root ?? asRoot(good.condition), editing, onOpen };
  const open = andClose(editing.open);
  return (
    <div
      class="builder not-content"
      data-runs={run.runs}
      data-sheet={opened?.kind}
      aria-busy={!run.isCurrent && !run.failure}
      onKeyDown={closeFold}
      onPointerDown={getReady}
      onFocusIn={getReady}
    >
      <div class="builder-form">
        <SavingNotice />
        <QueryLine
          query={view.query}
          {...{ problem, names }}
          isOpen={run.runs > 0}
          onFocus={dismiss}
          onChange={(query) => {
            run.typing();
            editing.editQuery(query);
          }}
        >
          {typeof hints === 'object' && !isEmptyView(view) && (looseText || !mayBeWords) && (
            <hints.Hints
              {...{ view, builtRun }}
              ownTodo={own.text}
              looseText={looseText === 'failed' ? undefined : looseText}
              onTake={andClose(editing.takeHint)}
            />
          )}
        </QueryLine>
        <Tokens {...controls} opened={opened} isDisabled={!built && !draft} />
        {isEmptyView(view) && !opened && (
          <Starters onPick={(starter) => open(starter, 'The example')} />
        )}
        <Summaries {...{ view, opened, onOpen }} />
        <div class="dock">
          {opened && (
            <Sheet {...controls} opened={opened} context={{ names, today: shown.outcome.today }} />
          )}
          <Reports reports={editing.reports} onChange={editing.setReports} />
          <div class="copy-bar" id="put-it-in-the-app">
            {!isEmptyView(view) && (
              <Button icon="reset" onClick={andClose(editing.startOver)}>
                Start over
              </Button>
            )}
            <CopyToPhone
              isPrimary
              label="Copy to Simpletask"
              script={built?.script}
              filter={built?.filter}
              config={built?.config}
              name={editing.naming?.typed.trim() || undefined}
              expected={run.isCurrent ? shown : undefined}
            />
          </div>
        </div>
      </div>
      <ListCard {...{ builtRun, own }} onReport={(report) => editing.setReports([report])} />
      <Extras built={built} editing={{ ...editing, open }} />
    </div>
  );
}
