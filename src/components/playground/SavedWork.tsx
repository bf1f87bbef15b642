import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { idsIn, read } from '../../lib/client/storage/storage.ts';
import { forgetEverything } from '../../lib/client/storage/todo-store.ts';
import { BackupButton } from '../common/BackupButton.tsx';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { PlaygroundLink } from '../common/PlaygroundLink.tsx';
import { LastingStorage } from './LastingStorage.tsx';
import { Versions } from './Versions.tsx';

/** Every edit can be reached from here, even if its block has since left the guide. */
export function SavedWork({
  onBackup,
  onForgotten,
}: {
  onBackup(file: File): Promise<unknown>;
  onForgotten(): void;
}): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const [showsVersions, setShowsVersions] = useState(false);
  const edits = idsIn(KEYS.edit).flatMap((key) => {
    const edit = read(KEYS.edit(key));
    return edit ? [{ key, edit, page: key.split('#')[0].replace(/\/$/, '') || 'home' }] : [];
  });

  async function forget(): Promise<void> {
    await forgetEverything();
    setAsking(false);
    onForgotten();
  }

  return (
    <>
      <p>
        Your files, edits and progress are saved only in this browser. A backup is one file that has
        all this data.
      </p>
      <p class="actions">
        <BackupButton />
        <FileButton onFile={onBackup}>Restore a backup</FileButton>
      </p>
      <LastingStorage />
      <details onToggle={({ currentTarget }) => setShowsVersions(currentTarget.open)}>
        <summary>Earlier versions, and deleted filters</summary>
        {showsVersions && <Versions />}
      </details>
      {edits.length > 0 && (
        <details>
          <summary>Edited examples: {edits.length}</summary>
          <ul class="file-rows">
            {edits.map(({ key, edit, page }) => (
              <li key={key} class="actions">
                <span translate={false}>
                  {page}
                  <pre>{edit.code.slice(0, 160)}</pre>
                </span>
                <PlaygroundLink example={edit}>Open</PlaygroundLink>
              </li>
            ))}
          </ul>
        </details>
      )}
      {isAsking && (
        <p class="notice" role="alert">
          This deletes your tasks, filters, Lua config, edits and progress from this browser. You
          cannot undo this.
        </p>
      )}
      <p class="actions">
        <Button onClick={() => setAsking(!isAsking)}>
          {isAsking ? 'Keep my data' : 'Delete my data'}
        </Button>
        {isAsking && (
          <Button isPrimary onClick={forget}>
            Yes, delete everything
          </Button>
        )}
      </p>
    </>
  );
}
