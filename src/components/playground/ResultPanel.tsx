import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Fix, Place } from '../../lib/preview.ts';
import { applyEdits } from '../../lib/problem.ts';
import { readSettings } from '../../lib/simpletask/filter.ts';
import type { Workspace } from '../../lib/workspace/workspace.ts';
import type { LiveRun } from '../hooks/use-run.ts';
import { Problems } from '../result/Problems.tsx';
import { Result } from '../result/Result.tsx';
import { StaleNotice } from '../result/RunStatus.tsx';
import { AddTask } from './AddTask.tsx';
import { ClockControl } from './ClockControl.tsx';

export const WHOSE: Record<Workspace['whose'], string> = {
  sample: 'The sample tasks',
  'edited sample': 'The sample tasks, with your changes',
  own: 'Your tasks',
  link: 'The tasks from the link',
};

function applyFix({ filter, config, set }: Workspace, { edits = [], filter: changes }: Fix): void {
  const inScript = edits.filter(({ source }) => source === 'script');
  const inConfig = edits.filter(({ source }) => source === 'config');
  if (changes || inScript.length > 0)
    set('filter', {
      ...filter,
      LUASCRIPT: applyEdits(readSettings(filter).script, inScript),
      ...changes,
    });
  if (inConfig.length > 0) set('config', applyEdits(config, inConfig));
}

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
  const fixer = (fix: Fix) => (): void => {
    if (run.isCurrent) applyFix(workspace, fix);
    document.getElementById('panel-result')?.focus({ preventScroll: true });
  };
  return (
    <>
      <p class="whose">{WHOSE[workspace.whose]}</p>
      <ClockControl workspace={workspace} />
      <AddTask workspace={workspace} />
      <Problems problems={run.latest?.outcome.problems ?? []} fixer={fixer} onShow={onShow} />
      <StaleNotice run={run} />
      {result}
    </>
  );
}
