/** CodeMirror behind a small interface. Loaded on the first edit, never before. */
import { autocompletion } from '@codemirror/autocomplete';
import {
  history,
  historyKeymap,
  insertNewlineAndIndent,
  isolateHistory,
  redo,
  standardKeymap,
  undo,
} from '@codemirror/commands';
import {
  HighlightStyle,
  indentOnInput,
  StreamLanguage,
  syntaxHighlighting,
} from '@codemirror/language';
import { lua } from '@codemirror/legacy-modes/mode/lua';
import { Annotation, type Extension } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Mark } from '../../guide/marks.ts';
import type { Names } from '../../guide/outcome.ts';
import type { Place } from '../../preview.ts';
import { completeLua } from './completion.ts';
import { marks, rangeOf, setMarks } from './marks.ts';
import { pasteOverStarter } from './paste-over-starter.ts';

export type Language = 'lua' | 'query' | 'text';
type Support = (names: EditorOptions['names']) => Extension;

export interface EditorOptions {
  text: string;
  label: string;
  onChange(text: string): void;
  onRun(): void;
  names(): Names | undefined;
  isStarter(): boolean;
  /** How many pixels at the foot of the screen the cursor must keep clear of. */
  coveredBelow(): number;
}

export interface Editor {
  setText(text: string): void;
  setMarks(marks: Mark[]): void;
  /** With the cursor at a point on the screen, at a problem's place, or where it was. */
  focus(at?: { x: number; y: number } | Place): void;
  type(text: string): void;
  undo(): void;
  redo(): void;
  destroy(): void;
}

/** The classes that build/highlight.ts gives to Shiki's tokens. */
const highlighting = HighlightStyle.define([
  { tag: tags.keyword, class: 'keyword' },
  { tag: tags.string, class: 'string' },
  { tag: tags.number, class: 'number' },
  { tag: tags.comment, class: 'comment' },
  { tag: tags.standard(tags.variableName), class: 'builtin' },
]);

const fromOutside = Annotation.define<boolean>();

const luaSupport: Support = (names) => [
  lineNumbers(),
  StreamLanguage.define(lua),
  indentOnInput(),
  autocompletion({ icons: false, override: [(context) => completeLua(context, names)] }),
];

/** Gives the way to make an editor. Only the builder loads the query's parser. */
export async function loadEditor(
  language: Language,
): Promise<(parent: HTMLElement, options: EditorOptions) => Editor> {
  const support: Support =
    language === 'query'
      ? (await import('./query-support.ts')).querySupport
      : language === 'lua'
        ? luaSupport
        : () => lineNumbers();
  return (parent, options) => createEditor(parent, support(options.names), options);
}

/** Only what differs is replaced, so that a fix leaves the cursor and the scroll where they were. */
function difference(old: string, fresh: string): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, fresh.length);
  let [from, tail] = [0, 0];
  while (from < most && old[from] === fresh[from]) from++;
  while (from + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: fresh.slice(from, fresh.length - tail) };
}

function createEditor(parent: HTMLElement, support: Extension, options: EditorOptions): Editor {
  let text = options.text;
  const run = (): boolean => {
    options.onRun();
    return true;
  };

  const view = new EditorView({
    parent,
    doc: text,
    extensions: [
      support,
      syntaxHighlighting(highlighting),
      history(),
      marks,
      pasteOverStarter(options.isStarter),
      EditorView.lineWrapping,
      EditorView.scrollMargins.of(() => ({ bottom: options.coveredBelow() })),
      // Tab is left unbound, so that it always leaves the editor.
      keymap.of([
        { key: 'Mod-Enter', run },
        { key: 'Enter', run: insertNewlineAndIndent },
        ...standardKeymap,
        ...historyKeymap,
      ]),
      EditorView.contentAttributes.of({
        'aria-label': options.label,
        tabindex: '0',
        autocorrect: 'off',
        autocapitalize: 'off',
        spellcheck: 'false',
      }),
      EditorView.updateListener.of(({ docChanged, state, transactions }) => {
        if (docChanged && !transactions.some((transaction) => transaction.annotation(fromOutside)))
          options.onChange((text = state.doc.toString()));
      }),
    ],
  });

  return {
    setText(next) {
      if (next === text) return;
      view.dispatch({
        changes: difference(view.state.doc.toString(), view.state.toText((text = next)).toString()),
        annotations: [fromOutside.of(true), isolateHistory.of('full')],
      });
    },
    setMarks: (fresh) => view.dispatch({ effects: setMarks.of(fresh) }),
    focus(at) {
      if (at && 'line' in at)
        view.dispatch({
          selection: { anchor: rangeOf(view.state.doc, at).from },
          scrollIntoView: true,
        });
      else if (at) view.dispatch({ selection: { anchor: view.posAtCoords(at, false) } });
      view.focus();
    },
    type(typed) {
      view.dispatch(view.state.replaceSelection(typed), {
        userEvent: 'input.type',
        scrollIntoView: true,
      });
      view.focus();
    },
    undo: () => void undo(view),
    redo: () => void redo(view),
    destroy: () => view.destroy(),
  };
}
