import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { deviceZone, wallClockNow } from '../../lib/moments.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { toFragment } from '../../lib/storage/share-link.ts';
import { clockOf, type Workspace } from '../../lib/workspace/workspace.ts';
import { CopyButton } from '../common/CopyButton.tsx';
import { Tick } from '../common/Tick.tsx';

export function Share({
  workspace,
  input,
}: {
  workspace: Workspace;
  input: PreviewInput | undefined;
}): JSX.Element {
  const [withTasks, setWithTasks] = useState(false);
  const [made, setMade] = useState<{ link?: string; failure?: string }>({});

  // Not `useEffect`, which would leave the old link to be copied, perhaps with the tasks in it.
  useLayoutEffect(() => {
    let isStale = false;
    const { name, filter, config, clock, todo, add, app } = workspace;
    // The Script tab's test task is one of the reader's tasks too.
    const { LUASCRIPT_TEST_TASK: _testTask, ...withoutTask } = filter;
    const make = async (): Promise<string> => {
      if (!withTasks) return toFragment({ name, config, app, filter: withoutTask, ...clock });
      // Tasks keep their meaning only on the day that they were shared.
      const { timeZone = deviceZone(), now = wallClockNow(timeZone) } = clockOf(workspace);
      return toFragment({ name, config, filter, todo, add, app, now, timeZone });
    };
    setMade({});
    make().then(
      (fragment) => isStale || setMade({ link: location.origin + location.pathname + fragment }),
      ({ message }: Error) => isStale || setMade({ failure: message }),
    );
    return () => void (isStale = true);
  }, [input, withTasks, workspace.name]);

  return (
    <>
      <p>
        The link holds the script, the config and the settings. No server sees them, but anyone with
        the link does.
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
