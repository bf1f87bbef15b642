/** Which sheet is open, and where the focus goes when it closes. */
import { useRef, useState } from 'preact/hooks';
import type { Opened } from './form-context.ts';
import { useBackCloses } from './use-back-closes.ts';
import { readView } from './use-view.ts';

export interface SheetState {
  opened: Opened | undefined;
  /** With nothing, it closes the sheet and takes the focus back to the controls. */
  onOpen(next?: Opened): void;
  /** Closes it because the reader has gone elsewhere, so the focus stays. */
  dismiss(): void;
}

/** `query` is the one that the tokens now show. */
export function useSheet(query: string, onClose: () => void): SheetState {
  const [opened, setOpened] = useState<Opened>();
  const opener = useRef<HTMLElement | null>(null);
  function dismiss(): void {
    setOpened(undefined);
    onClose();
  }
  function onOpen(next?: Opened): void {
    const tapped = document.activeElement as HTMLElement | null;
    if (next) {
      if (!tapped?.closest('.sheet')) opener.current = tapped;
      return setOpened(next);
    }
    dismiss();
    // A button that also changes the conditions may take the opener's token away.
    const canReturn = opened && readView().query === query && opener.current?.isConnected;
    const target = canReturn ? opener.current : document.getElementById('add-condition');
    target?.focus({ preventScroll: true });
  }
  useBackCloses(!!opened, onOpen);
  return { opened, onOpen, dismiss };
}
