/** The code itself, for the reader who wants to see it or change it. */
import type { JSX, RefObject } from 'preact';
import { useImperativeHandle, useRef, useState } from 'preact/hooks';
import { scriptOf } from '../../lib/client/fix/fix-chain.ts';
import { PASTED_DRAFT } from '../../lib/client/fix/pasted-draft.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import type { Place } from '../../lib/engine/problem.ts';
import { CodeBox, type CodeBoxHandle } from '../common/CodeBox.tsx';
import { useFocusHeld } from '../hooks/use-focus-held.ts';
import type { LiveRun } from '../hooks/use-run.ts';
import { useMarks } from '../playground/use-marks.ts';
import { Peek } from '../result/Peek.tsx';

export interface CodeFoldHandle {
  show(place: Place): void;
}

interface Props {
  workspace: Workspace;
  run: LiveRun;
  handle: RefObject<CodeFoldHandle | null>;
}

const CAPTIONS = { script: 'Script', config: 'Lua config' };

export function CodeFold({ workspace, run, handle }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const fold = useRef<HTMLDetailsElement>(null);
  const boxes = { script: useRef<CodeBoxHandle>(null), config: useRef<CodeBoxHandle>(null) };
  const marks = { script: useMarks(run, 'script'), config: useMarks(run, 'config') };
  useFocusHeld('.code-fold .code', undefined);
  useImperativeHandle(handle, () => ({
    show(place) {
      setOpen(true);
      fold.current?.scrollIntoView();
      requestAnimationFrame(
        () => place.source !== 'todo' && boxes[place.source].current?.focus(place),
      );
    },
  }));

  function onChange(source: keyof typeof boxes, text: string): void {
    run.typing();
    if (source === 'config') workspace.set('config', text);
    else workspace.set('filter', { ...workspace.filter, LUASCRIPT: text });
  }
  return (
    <details
      ref={fold}
      class="card code-fold"
      open={isOpen}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>See or edit the code</summary>
      {(['script', 'config'] as const).map((source) => (
        <div key={source}>
          <p class="caption">{CAPTIONS[source]}</p>
          <CodeBox
            text={source === 'config' ? workspace.config : scriptOf(workspace)}
            label={`${CAPTIONS[source]} code`}
            marks={marks[source]}
            names={run.names}
            handle={boxes[source]}
            isOpen={isOpen}
            onChange={(text) => onChange(source, text)}
            onRun={run.runNow}
            peek={<Peek {...{ run, source }} listId="list-now" rows={2} />}
          />
        </div>
      ))}
      <p class="actions padded">
        <a class="button" data-icon="open" href={siteUrl('playground/') + PASTED_DRAFT.fragment}>
          Continue in the playground
        </a>
      </p>
    </details>
  );
}
