import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { keepOffline } from '../../lib/browser/offline.ts';
import { Button } from '../common/Button.tsx';
import { Tick } from '../common/Tick.tsx';
import { useOwnTodo } from '../hooks/use-own-todo.ts';

/** At the foot of every page: the switch to the reader's tasks, and the offer of a new version. */
export default function SiteNotices({ hasExamples }: { hasExamples: boolean }): JSX.Element {
  const own = useOwnTodo();
  const [offer, setOffer] = useState<{ update(): void }>();
  useEffect(() => {
    // Without a service worker, as over plain http, the site simply needs its server.
    if (import.meta.env.PROD && 'serviceWorker' in navigator)
      keepOffline((update) => setOffer({ update })).catch(() => undefined);
  }, []);

  return (
    <div data-pagefind-ignore>
      {hasExamples && own.exists && (
        <Tick isOn={own.isInUse} onChange={own.use}>
          Run the guide’s examples on my tasks
        </Tick>
      )}
      <div role="status">
        {offer && (
          <p class="update actions">
            <span>A new version of the guide is ready. Your edits stay.</span>
            <Button isPrimary onClick={offer.update}>
              Update
            </Button>
            <Button onClick={() => setOffer(undefined)}>Later</Button>
          </p>
        )}
      </div>
    </div>
  );
}
