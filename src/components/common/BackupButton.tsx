import type { JSX } from 'preact';
import { download } from '../../lib/client/page/copy-and-download.ts';
import { Button } from './Button.tsx';

async function save(): Promise<void> {
  const { BACKUP_NAME, makeBackup } = await import('../../lib/client/storage/backup.ts');
  download(BACKUP_NAME, await makeBackup());
}

export function BackupButton({ isPrimary }: { isPrimary?: boolean }): JSX.Element {
  return (
    <Button icon="download" isPrimary={isPrimary} onClick={() => void save()}>
      Download a backup
    </Button>
  );
}
