import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useState } from 'preact/hooks';
import type { Source } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { CodeBox, type CodeBoxHandle } from '../common/CodeBox.tsx';
import { ResetButton } from '../common/ResetButton.tsx';
import type { LiveRun } from '../hooks/use-run.ts';
import { HistoryDialog } from './HistoryDialog.tsx';
import { useMarks } from './use-marks.ts';

interface Props {
  source: Source;
  text: string;
  isVisible: boolean;
  isEdited: boolean;
  isStarter?: boolean;
  run: LiveRun;
  handle: RefObject<CodeBoxHandle | null>;
  onChange(text: string): void;
  /** Absent where there is nothing to go back to. Gives the way to undo it. */
  onReset?(): () => void;
  /** What its earlier versions are kept under. */
  keyName: string;
  peek: ComponentChildren;
  /** The Copy button. */
  copy: ComponentChildren;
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
  copy,
  isStarter,
  children,
}: Props): JSX.Element {
  const marks = useMarks(run, source);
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
      {/* Above the editor, where no notice can push it off the screen. */}
      <div class="toolbar">
        <Button icon="run" aria-keyshortcuts="Control+Enter Meta+Enter" onClick={run.runNow}>
          Run
        </Button>
        {copy}
        {onReset && <ResetButton isEdited={isEdited} onReset={onReset} />}
        <Button icon="undo" aria-haspopup="dialog" onClick={() => setShowsHistory(true)}>
          History
        </Button>
      </div>
      <CodeBox
        {...{ text, marks, handle, peek, isStarter }}
        label={LABELS[source]}
        language={source === 'todo' ? 'text' : 'lua'}
        names={run.names}
        isOpen={isVisible}
        onChange={onType}
        onRun={run.runNow}
      />
      {showsHistory && <HistoryDialog name={keyName} onClose={() => setShowsHistory(false)} />}
    </>
  );
}
