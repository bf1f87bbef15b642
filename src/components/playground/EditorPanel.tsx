import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useMemo } from 'preact/hooks';
import { marksIn } from '../../lib/guide/marks.ts';
import type { Source } from '../../lib/problem.ts';
import { Button } from '../common/Button.tsx';
import { CodeBox, type CodeBoxHandle } from '../common/CodeBox.tsx';
import { CopyButton } from '../common/CopyButton.tsx';
import { ResetButton } from '../common/ResetButton.tsx';
import type { LiveRun } from '../hooks/use-run.ts';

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
  /** Goes above the editor. */
  children: ComponentChildren;
}

const LABELS: Record<Source, string> = {
  script: 'Filter script code',
  config: 'Lua config code',
  todo: 'todo.txt',
};
/** What a phone's keyboard keeps two or three taps away. */
const KEYS: Record<Source, string> = { script: '()[]"=~.:', config: '()[]"=~.:', todo: '()@+:-' };

export function EditorPanel({
  source,
  text,
  isVisible,
  isEdited,
  run,
  handle,
  onChange,
  onReset,
  children,
}: Props): JSX.Element {
  const marks = useMemo(
    () => (run.isCurrent && run.latest ? marksIn(source, run.latest.outcome.problems) : undefined),
    [run.latest, run.isCurrent],
  );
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
      <div class="keys" role="group" aria-label="Symbols">
        {[...KEYS[source]].map((key) => (
          // Keeping the focus in the editor keeps the phone's keyboard up.
          <button
            type="button"
            onPointerDown={(event) => event.preventDefault()}
            onClick={() => handle.current?.type(key)}
          >
            {key}
          </button>
        ))}
      </div>
      <CodeBox
        {...{ text, marks, handle }}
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
      </div>
    </>
  );
}
