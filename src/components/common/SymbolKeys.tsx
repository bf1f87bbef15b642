import type { JSX } from 'preact';
import type { Editor, Language } from '../../lib/client/editor/editor.ts';
import { Button } from './Button.tsx';

/** What a phone's keyboard keeps two or three taps away. The row scrolls. */
const SYMBOLS: Record<Language, string> = { lua: '.()"=~[]:{},<>%#', text: '@+:-()', query: '' };

export function SymbolKeys({
  editor,
  language,
}: {
  editor: Editor;
  language: Language;
}): JSX.Element {
  return (
    <div class="keys" role="group" aria-label="Symbols">
      <Button icon="undo" aria-label="Undo typing" onClick={() => editor.undo()} />
      <Button icon="redo" aria-label="Redo typing" onClick={() => editor.redo()} />
      <div translate={false}>
        {[...SYMBOLS[language]].map((symbol, index) => (
          // Whoever has a Tab key has these too.
          <button
            key={symbol}
            type="button"
            tabIndex={index ? -1 : 0}
            onClick={() => editor.type(symbol)}
          >
            {symbol}
          </button>
        ))}
      </div>
    </div>
  );
}
