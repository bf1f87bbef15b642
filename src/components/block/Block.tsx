import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { deliveryOf } from '../../lib/guide/phone/delivery.ts';
import { exampleInput, type Example } from '../../lib/guide/example.ts';
import { marksIn } from '../../lib/guide/marks.ts';
import type { Outcome } from '../../lib/guide/outcome.ts';
import type { Fix, Place } from '../../lib/preview.ts';
import { applyEdits } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { CodeBox, type CodeBoxHandle } from '../common/CodeBox.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { PlaygroundLink } from '../common/PlaygroundLink.tsx';
import { ResetButton } from '../common/ResetButton.tsx';
import { SavingNotice } from '../common/SavingNotice.tsx';
import type { Editable } from '../hooks/use-edit.ts';
import { useNearScreen } from '../hooks/use-near-screen.ts';
import type { OwnTodo } from '../hooks/use-own-todo.ts';
import { useRun } from '../hooks/use-run.ts';
import { useStable } from '../hooks/use-stable.ts';
import { CopyToPhone } from '../phone/CopyToPhone.tsx';
import { openSteps } from '../phone/open-steps.ts';
import { Peek } from '../result/Peek.tsx';
import { Problems } from '../result/Problems.tsx';
import { Result } from '../result/Result.tsx';
import { RunStatus, StaleNotice } from '../result/RunStatus.tsx';
import { Given } from './Given.tsx';
import { RunsOn } from './RunsOn.tsx';
import { WhoseTasks } from './WhoseTasks.tsx';

/** What the build gives every island that holds a block. */
export interface Built {
  id: string;
  /** The page's path from the site's root. */
  page: string;
  example: Example;
  outcome: Outcome;
  /** The highlighted code. */
  children?: ComponentChildren;
}

interface Props {
  built: Built;
  editable: Editable;
  own: OwnTodo;
  name?: string;
  /** Goes between the buttons and the result. */
  extra?: ComponentChildren;
  /** Holds the result back, and the marks that would give it away. */
  isVeiled?: boolean;
  /** The mistake in the code is the reader's to find, so no tap fixes it. */
  withholdsFixes?: boolean;
  /** For code that a form fills in: the field behind a place, and the way to make a fix there. */
  form?: { nameOf(place: Place): string | undefined; fixer(fix: Fix): (() => void) | undefined };
}

export function Block(props: Props): JSX.Element {
  const { built, editable, own, name, extra, isVeiled, withholdsFixes, form } = props;
  const { example, isEdited, change, reset } = editable;
  const root = useRef<HTMLDivElement>(null);
  const box = useRef<CodeBoxHandle | null>(null);
  const [isTouched, setTouched] = useState(false);
  const [isCopied, setCopied] = useState<boolean>();
  const isNear = useNearScreen(root);

  const [builtRun] = useState(() => ({
    input: exampleInput(built.example),
    outcome: built.outcome,
  }));
  const isAsBuilt = example.code === built.example.code && !isEdited;
  const ownInput = useStable(exampleInput(example, own.text));
  const input = isAsBuilt && own.text === undefined ? builtRun.input : ownInput;
  const run = useRun(isNear ? input : undefined, builtRun);
  const { latest = builtRun, shown = builtRun } = run;
  const isOwn = shown.input.now === undefined;
  const marks = useMemo(
    () => (run.isCurrent ? marksIn(example.target, latest.outcome.problems) : undefined),
    [latest, run.isCurrent, example.target],
  );

  // An edit must not come back behind the other side of a trap's switch.
  useEffect(() => {
    const pair = root.current?.closest('.pair');
    if (isEdited && pair?.querySelector('.block') !== root.current)
      pair?.querySelector<HTMLElement>(':scope > input:last-of-type')?.click();
  }, [isEdited]);

  const fixer = (fix: Fix): (() => void) | undefined => {
    const { edits = [], filter } = fix;
    const inForm = form?.fixer(fix);
    if (inForm) return inForm;
    if (withholdsFixes || edits.some(({ source }) => source !== example.target)) return undefined;
    return () => {
      if (!run.isCurrent || !editable.keep('a fix')) return;
      change({
        code: applyEdits(example.code, edits),
        filter: filter && { HIDEHIDDEN: true, ...example.filter, ...filter },
      });
      // The button is about to disappear, and focus must not fall back to the top of the page.
      if (!document.activeElement?.closest('.cm-editor'))
        root.current?.focus({ preventScroll: true });
    };
  };

  // The same element again tells Preact that a key press has changed nothing in it.
  const result = useMemo(() => <Result ran={shown} isFolded />, [shown]);
  const outcomeId = `result-${built.id}`;
  const kind =
    example.target === 'config' ? 'Lua config' : built.outcome.list ? 'Filter script' : 'Lua';
  const expected = run.isCurrent && shown === latest ? shown : undefined;
  const forPhone = { ...deliveryOf(example), name, expected };
  const source = (
    <div
      class="source"
      onFocusIn={({ target }) => (target as Element).closest('.code') && setTouched(true)}
    >
      <p class="caption">
        <span>{kind}</span>
        {isEdited && <span class="badge">Edited</span>}
        <Button icon="edit" onClick={() => box.current?.focus()}>
          Edit
        </Button>
        {!form && <CopyButton text={example.code} onCopy={setCopied} />}
      </p>
      {isCopied !== undefined && (example.target === 'config' || latest.outcome.list) && (
        <p class="phone-offer">
          <Button isPrimary onClick={() => void openSteps({ ...forPhone, isCopied })}>
            Put it in Simpletask
          </Button>
        </p>
      )}
      <CodeBox
        {...{
          marks,
          text: example.code,
          label: `${kind} code`,
          names: run.names,
          handle: box,
          onRun: run.runNow,
        }}
        peek={<Peek run={run} listId={outcomeId} rows={2} fixer={fixer} />}
        isOpen={example.code !== built.example.code}
        onChange={(code) => {
          run.typing();
          change({ code });
        }}
      >
        {built.children}
      </CodeBox>
      {(isTouched || isEdited || form) && (
        <div class="toolbar">
          <Button icon="run" aria-keyshortcuts="Control+Enter Meta+Enter" onClick={run.runNow}>
            Run
          </Button>
          <ResetButton
            isEdited={isEdited}
            onReset={() => {
              setTouched(true);
              return reset();
            }}
          />
          <PlaygroundLink example={example} name={name}>
            Playground
          </PlaygroundLink>
        </div>
      )}
      {isEdited && <SavingNotice />}
      {extra}
    </div>
  );
  const outcome = (
    <div class="outcome" id={outcomeId} tabIndex={-1}>
      <RunStatus
        run={run}
        isAttended={() => root.current?.contains(document.activeElement) ?? false}
      />
      {own.exists && (own.isInUse || shown.outcome.list) && <WhoseTasks own={own} isOwn={isOwn} />}
      <Problems
        problems={latest.outcome.problems}
        most={form ? 1 : 3}
        fixer={fixer}
        nameOf={form?.nameOf}
      />
      <StaleNotice run={run} />
      {result}
      <RunsOn
        example={example}
        input={shown.input}
        isOwn={isOwn}
        isAboutTasks={!!shown.outcome.list}
      />
    </div>
  );
  return (
    <div
      class={isVeiled ? 'block runnable veiled not-content' : 'block runnable not-content'}
      ref={root}
      role="group"
      aria-label={`Live example: ${kind}`}
      tabIndex={-1}
      data-block={built.id}
      data-edit={`${built.page}#${built.id}`}
      data-runs={run.runs}
      data-pagefind-ignore
    >
      {/* A form is about the result, so that comes first. */}
      {form ? (
        <>
          <Given example={example} isOwn={isOwn} />
          {outcome}
          <p class="phone-offer" id="copy">
            <CopyToPhone {...forPhone} isPrimary label="Copy to Simpletask" />
          </p>
          {source}
        </>
      ) : (
        <>
          <div class="inputs">
            <Given example={example} isOwn={isOwn} />
            {source}
          </div>
          {outcome}
        </>
      )}
    </div>
  );
}
