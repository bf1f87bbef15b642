import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Button } from '../common/Button.tsx';
import { Versions } from './Versions.tsx';

/** The earlier versions of one editor's text. Any button closes it, so that Restore shows its result. */
export function HistoryDialog({ name, onClose }: { name: string; onClose(): void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class="history-dialog"
      aria-label="History"
      onClose={onClose}
      onClick={({ target, currentTarget }) =>
        target instanceof Element && target.closest('button') && currentTarget.close()
      }
    >
      <div class="actions spread">
        <h2>History</h2>
        <Button icon="close">Close</Button>
      </div>
      <Versions name={name} />
    </dialog>
  );
}
