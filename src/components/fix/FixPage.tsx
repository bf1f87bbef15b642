import type { JSX } from 'preact';
import { readSteps, startFrom } from '../../lib/client/fix/pasted-draft.ts';
import { readPaste } from '../../lib/client/fix/read-paste.ts';
import { storageChanges } from '../../lib/client/storage/storage.ts';
import { SavingNotice } from '../common/SavingNotice.tsx';
import { useStore } from '../hooks/use-store.ts';
import { useTabState } from '../hooks/use-tab-state.ts';
import { PasteBox } from './PasteBox.tsx';
import { PastedScript } from './PastedScript.tsx';

/** A new visit opens on the empty box. A reload, or Back from another page, opens on the script. */
export default function FixPage(): JSX.Element {
  const [showsScript, setShowsScript] = useTabState<true>('showsPastedScript');
  const steps = useStore(storageChanges, -1) < 0 ? [] : readSteps();

  function show(isScript: boolean): void {
    setShowsScript(isScript || undefined);
    scrollTo(0, 0);
  }
  function onPaste(text: string): void {
    startFrom(readPaste(text));
    show(true);
  }
  return (
    <div class="fix-page not-content">
      <SavingNotice />
      {showsScript && steps.length > 0 ? (
        <PastedScript steps={steps} onPasteAnother={() => show(false)} />
      ) : (
        <PasteBox onPaste={onPaste} onBack={steps.length > 0 ? () => show(true) : undefined} />
      )}
    </div>
  );
}
