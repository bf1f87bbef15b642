import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isSaving } from '../../lib/client/storage/storage.ts';
import { BackupButton } from '../common/BackupButton.tsx';
import { Button } from '../common/Button.tsx';
import { useStore } from '../hooks/use-store.ts';
import { UnreadableTasks } from './UnreadableTasks.tsx';

export default function UpdateOffer(): JSX.Element {
  const [offer, setOffer] = useState<{ update(): void }>();
  const isSaved = useStore(isSaving, true);
  useEffect(() => {
    // Without a service worker, as over plain http, the site simply needs its server.
    if (import.meta.env.PROD && 'serviceWorker' in navigator)
      import('../../lib/client/offline/service-worker.ts')
        .then(({ keepOffline }) => keepOffline((update) => setOffer({ update })))
        .catch(() => undefined);
  }, []);

  return (
    <div role="status" data-pagefind-ignore>
      <UnreadableTasks />
      {offer && (
        <p class="update actions">
          <span>
            A new version of the guide is ready.{' '}
            {isSaved
              ? 'You will not lose your edits.'
              : 'Your latest edits are not saved. Download a backup first.'}
          </span>
          {!isSaved && <BackupButton isPrimary />}
          <Button isPrimary={isSaved} onClick={offer.update}>
            Update
          </Button>
          <Button onClick={() => setOffer(undefined)}>Later</Button>
        </p>
      )}
    </div>
  );
}
