import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import { useRef } from 'preact/hooks';
import { Button } from './Button.tsx';

interface Props {
  label?: string;
  onFile(file: File): Promise<unknown>;
  children: ComponentChildren;
}

export function FileButton({ label, onFile, children }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  async function onPick({ currentTarget }: TargetedEvent<HTMLInputElement>): Promise<void> {
    const file = currentTarget.files?.[0];
    if (file) await onFile(file);
    // Otherwise picking the same file again, after saving it anew, would do nothing.
    currentTarget.value = '';
  }
  return (
    <>
      <input ref={picker} type="file" hidden onChange={onPick} />
      <Button aria-label={label} onClick={() => picker.current?.click()}>
        {children}
      </Button>
    </>
  );
}
