import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { countOf } from '../../lib/engine/problem.ts';
import type { LiveRun, Ran } from '../hooks/use-run.ts';
import { summarise } from './Result.tsx';

/** Long enough that a screen reader speaks once a thought, not once a key. */
const QUIET_MS = 900;

function spoken(latest: Ran): string {
  const { problems, printed } = latest.outcome;
  const serious = problems.filter(({ severity }) => severity !== 'note');
  if (serious.length > 0)
    return `${countOf(serious.length, 'problem')}. ${serious[0].explanation.cause.replaceAll('`', '')}`;
  return printed ? `Printed: ${printed.slice(0, 200)}` : `${summarise(latest.outcome)}.`;
}

/** Progress, failures and the announcement of results. `isAttended` says that the reader is working here. */
export function RunStatus({
  run,
  isAttended,
}: {
  run: LiveRun;
  isAttended(): boolean;
}): JSX.Element {
  const [announcement, announce] = useState('');
  const attended = useRef(isAttended);
  attended.current = isAttended;
  const latest = run.isCurrent ? run.latest : undefined;
  useEffect(() => {
    if (!latest || !attended.current()) return;
    const timer = setTimeout(() => announce(spoken(latest)), QUIET_MS);
    return () => clearTimeout(timer);
  }, [latest]);

  return (
    <div class="run-status">
      <p class="sr-only" role="status">
        {announcement}
      </p>
      {run.progress !== undefined && (
        <progress aria-label="Running" {...(run.progress > 0 && { value: run.progress })} />
      )}
      {run.failure && (
        <p class="notice" role="alert">
          {run.failure}
        </p>
      )}
    </div>
  );
}

export function StaleNotice({ run }: { run: LiveRun }): JSX.Element | null {
  return run.shown === run.latest ? null : (
    <p class="stale">
      This result is from before your last edit. Tap Run to see the result of the code as it is now.
    </p>
  );
}
