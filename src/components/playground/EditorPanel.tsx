import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { marksIn } from '../../lib/guide/marks.ts';
import type { Source } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { CodeBox, type CodeBoxHandle } from '../common/CodeBox.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { ResetButton } from '../common/ResetButton.tsx';
import type { LiveRun } from '../hooks/use-run.ts';
import { Versions } from './Versions.tsx';

interface Props {
  source: Source;
  text: string;
  isVisible: boolean;
  isEdited: boolean;
  run: LiveRun;
  handle: RefObject<CodeBoxHandle | null>;
  onChange(text: string): void;
  /** Absent where there is nothing to go back to. Gives the way to undo it. */
  onReset?(): () => void;
  /** What its earlier versions are kept under. */
  keyName: string;
  peek: ComponentChildren;
  /** Goes above the editor. */
  children: ComponentChildren;
}

const LABELS: Record<Source, string> = {
  script: 'Filter script code',
  config: 'Lua config code',
  todo: 'todo.txt',
};

export function EditorPanel({
  source,
  text,
  isVisible,
  isEdited,
  run,
  handle,
  onChange,
  onReset,
  keyName,
  peek,
  children,
}: Props): JSX.Element {
  const marks = useMemo(
    () => (run.isCurrent && run.latest ? marksIn(source, run.latest.outcome.problems) : undefined),
    [run.latest, run.isCurrent, source],
  );
  const [showsHistory, setShowsHistory] = useState(false);
  const onType = (typed: string): void => {
    run.typing();
    onChange(typed);
  };

  return (
    <>
      <div class="panel-head">
        {children}
        {isEdited && <span class="badge">Edited</span>}
      </div>
      <CodeBox
        {...{ text, marks, handle, peek }}
        label={LABELS[source]}
        language={source === 'todo' ? 'text' : 'lua'}
        names={run.names}
        isOpen={isVisible}
        onChange={onType}
        onRun={run.runNow}
      />
      <div class="toolbar">
        <Button icon="run" aria-keyshortcuts="Control+Enter Meta+Enter" onClick={run.runNow}>
          Run
        </Button>
        <CopyButton text={text} />
        {onReset && <ResetButton isEdited={isEdited} onReset={onReset} />}
        <Button
          icon="undo"
          aria-expanded={showsHistory}
          onClick={() => setShowsHistory(!showsHistory)}
        >
          History
        </Button>
      </div>
      {showsHistory && isVisible && <Versions name={keyName} />}
    </>
  );
}
