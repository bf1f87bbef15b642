/** What the paste was read as, and the way to correct that. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Piece, Use } from '../../lib/client/fix/read-paste.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { Select } from '../common/Choice.tsx';

interface Props {
  pieces: Piece[];
  onChange(pieces: Piece[]): void;
  /** Goes back to what this paste replaced. */
  onUndo?(): void;
  onPasteAnother(): void;
}

const USES: Record<Use, string> = {
  script: 'A filter’s script',
  config: 'Lua config, for all filters',
  none: 'Do not use this',
};
const REASONS = {
  tasks: 'These are tasks, not code.',
  language: 'This is not Lua.',
  version: 'This is another version of the same code.',
  excerpt: 'The script does not need this.',
  text: 'This does not look like code.',
};
const SHOWN = { lines: 4, characters: 300 };

function describe(pieces: Piece[]): string {
  const has = (wanted: Use): boolean => pieces.some(({ use }) => use === wanted);
  const used = [has('script') && 'a script', has('config') && 'a Lua config'].filter(Boolean);
  const unused = pieces.filter(({ use }) => use === 'none').length;
  if (used.length === 0) return `You pasted ${pieces[0]?.reason === 'tasks' ? 'tasks' : 'text'}`;
  const rest =
    unused > 0 ? `. ${countOf(unused, 'part')} ${unused === 1 ? 'is' : 'are'} not used` : '';
  return `You pasted ${used.join(' and ')}${rest}`;
}

function startOf(text: string): string {
  const start = text.slice(0, SHOWN.characters).split('\n', SHOWN.lines).join('\n').trimEnd();
  return start.length < text.trimEnd().length ? `${start} …` : start;
}

export function ReadAs({ pieces, onChange, onUndo, onPasteAnother }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <div class="read-as">
      <p class="actions">
        <button
          type="button"
          class="text-button"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          {describe(pieces)}. <u>{isOpen ? 'Close' : 'Change'}</u>
        </button>
        <Button onClick={onPasteAnother}>New paste</Button>
      </p>
      {isOpen && (
        <ul
          aria-label="Parts of the paste"
          onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
        >
          {pieces.map((piece, index) => (
            <li key={index} class="stack">
              <pre translate={false}>{startOf(piece.text)}</pre>
              {piece.use === 'none' && piece.reason && <p class="faint">{REASONS[piece.reason]}</p>}
              <Select
                label={`Part ${index + 1} is`}
                value={piece.use}
                options={USES}
                onChange={(use) =>
                  onChange(pieces.map((one) => (one === piece ? { ...one, use } : one)))
                }
              />
            </li>
          ))}
        </ul>
      )}
      {onUndo && (
        <p class="actions">
          <button type="button" class="text-button" onClick={onUndo}>
            This replaced your last script. <u>Undo</u>
          </button>
        </p>
      )}
    </div>
  );
}
