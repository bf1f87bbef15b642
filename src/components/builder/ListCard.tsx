/** The task list that the view gives, and whose tasks it is made of. */
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Report } from '../../lib/client/workspace/report.ts';
import { thousands } from '../../lib/engine/limits.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import { openOwnTodo } from '../common/open-own-todo.ts';
import type { OwnTodo } from '../hooks/use-own-todo.ts';
import { Problems } from '../result/Problems.tsx';
import { Result } from '../result/Result.tsx';
import { RunStatus } from '../result/RunStatus.tsx';
import { ReadingView } from './ReadingView.tsx';
import type { BuiltRun } from './use-built-run.ts';
import { ViewDetails } from './ViewDetails.tsx';

interface Props {
  builtRun: BuiltRun;
  own: OwnTodo;
  onReport(report: Report): void;
}

export function ListCard({ builtRun, own, onReport }: Props): JSX.Element {
  const { problem, good, run, shown, shownBuilt } = builtRun;
  const { list, problems } = shown.outcome;
  // The same element again tells Preact that a key press has changed nothing in it.
  const result = useMemo(
    () => (
      <Result
        ran={shown}
        isFolded
        details={(task) => <ViewDetails {...task} built={shownBuilt} />}
      />
    ),
    [shown, shownBuilt],
  );
  async function open(file: File): Promise<void> {
    onReport(await openOwnTodo(file));
  }
  return (
    <div class="builder-list" id="builder-list" role="group" aria-label="The result">
      <RunStatus run={run} isAttended={() => run.runs > 1} />
      <div class="whose">
        <p>
          <span class="tally">
            {list &&
              `${thousands(list.shown)} of ${thousands(list.shown + list.leftOut.count)} shown`}
          </span>{' '}
          <small>{own.isInUse ? 'Your tasks' : 'Sample tasks'}</small>
        </p>
        {own.exists ? (
          <Button onClick={() => own.use(!own.isInUse)}>
            {own.isInUse ? 'Use the sample' : 'Use my tasks'}
          </Button>
        ) : (
          <FileButton onFile={open}>Open my todo.txt</FileButton>
        )}
      </div>
      {problem && <p class="stale">This task list is from your last query that worked.</p>}
      <Problems
        problems={problems.filter(({ severity }) => severity !== 'note')}
        fixer={() => undefined}
      />
      {shownBuilt.isOrderLate && !problems.some(({ rule }) => rule === 'late-sort') && (
        <p class="notice">
          In the app, the order is wrong when you first pick this filter. To fix the order, pick the
          filter a second time.
        </p>
      )}
      {list?.shown === 0 && (
        <p class="no-tasks">
          {list.leftOut.count > 0
            ? 'No task is shown. To see why, tap “Left out”, then tap a task.'
            : 'This file has no tasks.'}
        </p>
      )}
      {result}
      <ReadingView reading={good.reading} />
    </div>
  );
}
