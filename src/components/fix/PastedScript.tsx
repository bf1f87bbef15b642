import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { scriptOf } from '../../lib/client/fix/fix-chain.ts';
import {
  openPasted,
  sincePaste,
  startFrom,
  undoStep,
  type Step,
} from '../../lib/client/fix/pasted-draft.ts';
import { scriptWishes } from '../../lib/client/fix/script-wishes.ts';
import { inputOf } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';
import { useRun } from '../hooks/use-run.ts';
import { useStable } from '../hooks/use-stable.ts';
import { RunStatus } from '../result/RunStatus.tsx';
import { CodeFold, type CodeFoldHandle } from './CodeFold.tsx';
import { Diagnosis } from './Diagnosis.tsx';
import { ListNow } from './ListNow.tsx';
import { OtherWays } from './OtherWays.tsx';
import { ReadAs } from './ReadAs.tsx';

interface Props {
  steps: Step[];
  onPasteAnother(): void;
}

export function PastedScript({ steps, onPasteAnother }: Props): JSX.Element {
  const workspace = openPasted();
  const [{ reading = { pieces: [], prose: '' } }, ...changes] = sincePaste(steps);
  const hasCode = reading.pieces.some(({ use }) => use !== 'none') || changes.length > 0;
  const input = useStable(hasCode ? inputOf(workspace) : undefined);
  const run = useRun(input, undefined, `${steps.length - changes.length} ${workspace.whose}`);
  const code = useRef<CodeFoldHandle>(null);
  const verdict = useRef<HTMLDivElement>(null);

  // The button that was tapped is gone, and the next thing to read is at the top.
  const taps = steps.filter(({ by }) => by !== 'edit').length;
  useLayoutEffect(() => {
    verdict.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [taps]);

  const otherWays = (
    <OtherWays wishes={scriptWishes(scriptOf(workspace) || workspace.config, reading.prose)} />
  );
  const undo = changes.length > 0 && (
    <Button icon="undo" onClick={undoStep}>
      Undo
    </Button>
  );
  return (
    <div class="pasted" aria-busy={hasCode && !run.isCurrent && !run.failure} data-runs={run.runs}>
      <div class="stack">
        <ReadAs
          pieces={reading.pieces}
          onChange={(pieces) => startFrom({ ...reading, pieces })}
          onUndo={steps.length > 1 && changes.length === 0 ? undoStep : undefined}
          onPasteAnother={onPasteAnother}
        />
        <div class="diagnosis" ref={verdict} tabIndex={-1} role="region" aria-label="What is wrong">
          <RunStatus run={run} isAttended={() => true} />
          {!hasCode ? (
            <div class="card">
              <div class="mistake">
                <h2>There is no Lua code in this text.</h2>
                <p>
                  Simpletask runs only Lua. A Lua script usually starts with{' '}
                  <code translate={false}>function</code>.
                </p>
              </div>
              {otherWays}
            </div>
          ) : run.failure ? (
            <div class="card">
              {otherWays}
              <p class="actions next-step">
                <Button onClick={run.runNow}>Try again</Button>
                {undo}
              </p>
            </div>
          ) : run.latest ? (
            <Diagnosis
              {...{ changes, undo, otherWays }}
              ran={run.latest}
              isCurrent={run.isCurrent}
              isSample={workspace.whose !== 'own'}
              onShow={(place) => code.current?.show(place)}
            />
          ) : (
            <p class="card faint">Checking…</p>
          )}
        </div>
        {hasCode && <CodeFold {...{ workspace, run }} handle={code} />}
      </div>
      {hasCode && <ListNow {...{ workspace, run }} />}
    </div>
  );
}
