import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { deviceZone, wallClockNow } from '../../lib/engine/wall-clock.ts';
import { toFragment, type Shared } from '../../lib/client/storage/share-link.ts';
import { clockOf, type Workspace } from '../../lib/client/workspace/workspace.ts';
import { CopyButton } from '../common/CopyButton.tsx';
import { Tick } from '../common/Tick.tsx';
import { useStable } from '../hooks/use-stable.ts';

function sharedOf(workspace: Workspace, withTasks: boolean): Shared {
  const { name, filter, config, clock, todo, add, app } = workspace;
  // The Script tab's test task is one of the reader's tasks too.
  const { LUASCRIPT_TEST_TASK: _testTask, ...withoutTask } = filter;
  if (!withTasks) return { name, config, app, filter: withoutTask, ...clock };
  return { name, config, filter, todo, add, app, ...clockOf(workspace) };
}

/** Tasks keep their meaning only on the day that they were shared. */
function dated(shared: Shared): Shared {
  if (shared.todo === undefined) return shared;
  const { timeZone = deviceZone(), now = wallClockNow(timeZone) } = shared;
  return { ...shared, now, timeZone };
}

export function Share({ workspace }: { workspace: Workspace }): JSX.Element {
  const [withTasks, setWithTasks] = useState(false);
  const [made, setMade] = useState<{ link?: string; failure?: string }>({});
  const shared = useStable(sharedOf(workspace, withTasks));

  // Not `useEffect`, which would leave the old link to be copied, perhaps with the tasks in it.
  useLayoutEffect(() => {
    let isStale = false;
    setMade({});
    toFragment(dated(shared)).then(
      (fragment) => isStale || setMade({ link: location.origin + location.pathname + fragment }),
      ({ message }: Error) => isStale || setMade({ failure: message }),
    );
    return () => void (isStale = true);
  }, [shared]);

  return (
    <>
      <p>
        The link contains the script, the config and the settings. They are not sent to a server.
        Anyone who has the link can read them.
      </p>
      <Tick isOn={withTasks} onChange={setWithTasks}>
        Include the tasks
      </Tick>
      {made.failure ? (
        <p class="notice" role="alert">
          {made.failure}
        </p>
      ) : (
        <p class="actions">
          <input
            aria-label="Link"
            readOnly
            value={made.link ?? ''}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          <CopyButton text={made.link} label="Copy link" isLink />
        </p>
      )}
    </>
  );
}
