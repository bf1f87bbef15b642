import type { JSX } from 'preact';
import { isSaving } from '../../lib/client/storage/storage.ts';
import { useStore } from '../hooks/use-store.ts';
import { BackupButton } from './BackupButton.tsx';

export function SavingNotice(): JSX.Element | null {
  return useStore(isSaving, true) ? null : (
    <p class="notice" role="alert">
      <strong>Not saving.</strong> This browser’s storage is full or blocked. Download a backup
      before you leave the page. <BackupButton />
    </p>
  );
}
