import type { JSX, TargetedInputEvent } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { engine } from '../../lib/client/worker/engine.ts';
import { thousands } from '../../lib/engine/limits.ts';
import { Button } from '../common/Button.tsx';
import { LITERAL_INPUT } from '../common/literal-input.ts';

interface Props {
  onPaste(text: string): void;
  /** Absent until something has been pasted. */
  onBack?(): void;
}

const LONGEST_PASTE = 100_000;
/** A phone keyboard's own clipboard reports a paste as typing. No key adds this much at once. */
const LONGEST_WORD = 30;
const NO_CLIPBOARD =
  'Your browser did not let this page paste. Touch and hold the box, then tap Paste.';

const EXAMPLE = `This script shows your open phone calls:

function onFilter(t, f, e)
  if f.lists["@phone"] && not f.completed then
    return true
  end
  return false
end
`;

export function PasteBox({ onPaste, onBack }: Props): JSX.Element {
  const box = useRef<HTMLTextAreaElement>(null);
  const frame = useRef(0);
  const [length, setLength] = useState(0);
  const [failure, setFailure] = useState<string>();

  function check(text: string): void {
    if (!text.trim()) setFailure('There is nothing to check. Copy your script first.');
    else if (text.length > LONGEST_PASTE)
      setFailure(
        `This text is too long. It has ${thousands(text.length)} characters, and the limit is ${thousands(LONGEST_PASTE)}. Paste only the part with the script.`,
      );
    else onPaste(text);
  }
  const checkBox = (): void => check(box.current?.value ?? '');
  function onInput({
    inputType,
    currentTarget: { value },
  }: TargetedInputEvent<HTMLTextAreaElement>): void {
    setLength(value.length);
    setFailure(undefined);
    const isPaste = inputType === 'insertFromPaste' || value.length - length > LONGEST_WORD;
    if (!isPaste || length > 0) return;
    // Such a paste comes as one event for each line.
    cancelAnimationFrame(frame.current);
    frame.current = requestAnimationFrame(checkBox);
  }
  async function pasteFromClipboard(): Promise<void> {
    try {
      check(await navigator.clipboard.readText());
    } catch {
      setFailure(NO_CLIPBOARD);
      box.current?.focus();
    }
  }

  useEffect(() => {
    engine.warmUp();
    // On a slow connection, the paste may come before this code does.
    setLength(box.current?.value.length ?? 0);
  }, []);

  return (
    <div class="stack paste-box">
      <label for="pasted">Paste a script, a Lua config, or the whole answer from a chatbot.</label>
      <textarea
        id="pasted"
        ref={box}
        rows={8}
        placeholder="Paste here"
        translate={false}
        {...LITERAL_INPUT}
        onInput={onInput}
      />
      {failure && (
        <p class="notice" role="alert">
          {failure}
        </p>
      )}
      <p class="actions">
        {length > 0 ? (
          <Button isPrimary icon="check" onClick={checkBox}>
            Check it
          </Button>
        ) : (
          <Button isPrimary icon="copy" onClick={pasteFromClipboard}>
            Paste
          </Button>
        )}
        {onBack ? (
          <Button onClick={onBack}>Back to my last script</Button>
        ) : (
          length === 0 && <Button onClick={() => onPaste(EXAMPLE)}>Try an example</Button>
        )}
      </p>
      <p class="faint">
        Is the script in Simpletask? Open the Filter screen, then its last tab, Script. Touch and
        hold the code. Tap Select all, then Copy.
      </p>
    </div>
  );
}
