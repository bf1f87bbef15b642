import type { ComponentChildren, JSX, RefObject } from 'preact';
import {
  useCallback,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'preact/hooks';
import { makeRoom, startEditing, stopEditing } from '../../lib/client/editor/keyboard-layout.ts';
import type { Editor, Language } from '../../lib/client/editor/editor.ts';
import type { Mark } from '../../lib/guide/marks.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { engine } from '../../lib/client/worker/engine.ts';
import { SymbolKeys } from './SymbolKeys.tsx';

export type CodeBoxHandle = Pick<Editor, 'focus'>;

interface Props {
  text: string;
  label: string;
  language?: Language;
  /** Absent while the marks in hand belong to an older text. */
  marks: Mark[] | undefined;
  names?: Names;
  handle: RefObject<CodeBoxHandle | null>;
  /** Loads the editor without waiting for a tap. */
  isOpen: boolean;
  /** The text is only a first example, so a pasted script takes its place. */
  isStarter?: boolean;
  onChange(text: string): void;
  onRun?(): void;
  /** The result in brief. It stays in sight with a row of symbols while the code is edited. */
  peek?: ComponentChildren;
  /** What stands in until the editor has loaded, laid out exactly like it. */
  children?: ComponentChildren;
}

export function CodeBox(props: Props): JSX.Element {
  const { text, marks, handle, isOpen, peek, language = 'lua', children } = props;
  const host = useRef<HTMLDivElement>(null);
  const bar = useRef<HTMLDivElement>(null);
  const current = useRef(props);
  const loading = useRef<Promise<Editor | undefined> | undefined>(undefined);
  const [editor, setEditor] = useState<Editor>();
  const [hasFailed, setFailed] = useState(false);
  current.current = props;

  const load = useCallback(async (): Promise<Editor | undefined> => {
    engine.warmUp();
    try {
      const { label } = current.current;
      const { loadEditor } = await import('../../lib/client/editor/editor.ts');
      const createEditor = await loadEditor(language);
      if (!host.current) return undefined;
      const created = createEditor(host.current, {
        text: current.current.text,
        label,
        onChange: (changed) => current.current.onChange(changed),
        onRun: () => current.current.onRun?.(),
        names: () => current.current.names,
        isStarter: () => !!current.current.isStarter,
        coveredBelow: () =>
          bar.current && getComputedStyle(bar.current).position === 'fixed'
            ? bar.current.offsetHeight
            : 0,
      });
      setEditor(created);
      setFailed(false);
      return created;
    } catch {
      loading.current = undefined;
      setFailed(true);
      return undefined;
    }
  }, [language]);
  const open = useCallback(() => (loading.current ??= load()), [load]);
  const focus: Editor['focus'] = (at) =>
    void open().then((opened) => {
      opened?.focus(at);
      makeRoom();
    });

  useImperativeHandle(handle, () => ({ focus }));
  useEffect(() => void (isOpen && open()), [isOpen, open]);
  useLayoutEffect(() => editor?.setText(text), [editor, text]);
  useEffect(() => marks && editor?.setMarks(marks), [editor, marks]);
  useEffect(() => () => editor?.destroy(), [editor]);

  // Dragging across the code selects it for copying, and does not open the editor.
  const onClick = ({ clientX, clientY }: MouseEvent): unknown =>
    getSelection()?.isCollapsed !== false && focus({ x: clientX, y: clientY });
  return (
    <div
      class="code"
      onFocusIn={({ currentTarget }) => peek && startEditing(currentTarget)}
      onFocusOut={stopEditing}
    >
      <div class="editor-host" translate={false} ref={host} />
      {!editor && (
        <div class="stand-in" translate={false} onClick={onClick}>
          {children}
        </div>
      )}
      {editor && peek && (
        // Keeping the focus in the editor keeps the phone's keyboard up.
        <div class="editing-bar" ref={bar} onMouseDown={(event) => event.preventDefault()}>
          {peek}
          <SymbolKeys editor={editor} language={language} />
        </div>
      )}
      {hasFailed && (
        <p class="notice" role="alert">
          The editor did not load.
        </p>
      )}
    </div>
  );
}
