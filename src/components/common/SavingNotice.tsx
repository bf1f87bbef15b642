import type { JSX } from 'preact';
import { isSaving } from '../../lib/storage/storage.ts';
import { useStore } from '../hooks/use-store.ts';

export function SavingNotice(): JSX.Element | null {
  return useStore(isSaving, true) ? null : (
    <p class="notice" role="alert">
      <strong>Not saving.</strong> This browser’s storage is full or blocked. Everything works, but
      copy what you want to keep before you leave the page.
    </p>
  );
}
