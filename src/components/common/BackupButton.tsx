import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../lib/client/page/copy-and-download.ts';
// Not loaded on demand: a backup is needed most when files can no longer be loaded.
import { BACKUP, makeBackup } from '../../lib/client/storage/make-backup.ts';
import { Button } from './Button.tsx';

export function BackupButton({ isPrimary }: { isPrimary?: boolean }): JSX.Element {
  const [missing, setMissing] = useState<string[]>([]);
  async function save(): Promise<void> {
    const backup = await makeBackup();
    download(BACKUP.name, backup.text);
    setMissing(backup.missing);
  }
  return (
    <>
      <Button icon="download" isPrimary={isPrimary} onClick={save}>
        Download a backup
      </Button>
      {missing.length > 0 && (
        <span role="alert">
          {' '}
          <strong>The backup is not complete.</strong>{' '}
          {missing.map((label) => `${label} could not be read. `)}
        </span>
      )}
    </>
  );
}
