import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { Button } from './Button.tsx';

interface Props {
  isEdited: boolean;
  /** Gives the way to undo it. */
  onReset(): () => void;
}

/** Turns into Undo once it has been used, until the next edit. */
export function ResetButton({ isEdited, onReset }: Props): JSX.Element {
  const [undo, setUndo] = useState<{ apply(): void }>();
  // Not `useEffect`, which could run after the next Reset and drop its Undo.
  useLayoutEffect(() => void (isEdited && setUndo(undefined)), [isEdited]);
  return (
    <Button
      icon="reset"
      aria-disabled={!isEdited && !undo}
      onClick={() => (isEdited ? setUndo({ apply: onReset() }) : undo?.apply())}
    >
      {undo && !isEdited ? 'Undo' : 'Reset'}
    </Button>
  );
}
