import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Fix, Place } from '../../lib/preview.ts';
import { fixWorkspace } from '../../lib/client/workspace/apply-fix.ts';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import type { LiveRun } from '../hooks/use-run.ts';
import { Problems } from '../result/Problems.tsx';
import { Result } from '../result/Result.tsx';
import { StaleNotice } from '../result/RunStatus.tsx';
import { AddTask, mayHaveOnAdd } from './AddTask.tsx';
import { ClockControl } from './ClockControl.tsx';

export const WHOSE: Record<Workspace['whose'], string> = {
  sample: 'The sample tasks',
  'edited sample': 'The sample tasks, with your changes',
  own: 'Your tasks',
  link: 'The tasks from the link',
};

export function ResultPanel({
  workspace,
  run,
  onShow,
}: {
  workspace: Workspace;
  run: LiveRun;
  onShow(place: Place): void;
}): JSX.Element {
  const result = useMemo(() => run.shown && <Result ran={run.shown} />, [run.shown]);
  const problems = run.latest?.outcome.problems ?? [];
  // Otherwise the list matters more than the box for a new task, and comes first.
  const isAboutNewTasks = mayHaveOnAdd(workspace.config);
  const fixer = (fix: Fix) => (): void => {
    if (run.isCurrent) fixWorkspace(workspace, fix);
    document.getElementById('panel-result')?.focus({ preventScroll: true });
  };
  return (
    <>
      <p class="whose">{WHOSE[workspace.whose]}</p>
      <div class="trying">
        <ClockControl workspace={workspace} />
        {isAboutNewTasks && <AddTask workspace={workspace} />}
      </div>
      <Problems
        problems={problems}
        most={problems.some(({ severity }) => severity !== 'note') ? 1 : 0}
        fixer={fixer}
        onShow={onShow}
      />
      <StaleNotice run={run} />
      {result}
      {!isAboutNewTasks && <AddTask workspace={workspace} />}
    </>
  );
}
