import type { JSX } from 'preact';
import type { Verdict } from '../../lib/guide/exercises/check.ts';
import { describeMoment } from '../../lib/engine/wall-clock.ts';
import { describeApp } from '../../lib/engine/simpletask/app-settings.ts';
import { Prose } from '../common/Prose.tsx';

export function VerdictView({ verdict }: { verdict: Verdict }): JSX.Element {
  if (verdict.kind === 'passed') {
    return (
      <div class="verdict passed">
        <p>
          <strong>Solved.</strong> Right for {verdict.tasks} tasks, on {verdict.moments} different
          days.
        </p>
      </div>
    );
  }
  return (
    <div class="verdict">
      <p>
        <strong>Not yet.</strong> {verdict.kind === 'error' && <Prose text={verdict.message} />}
      </p>
      <dl>
        {verdict.task !== undefined && (
          <>
            <dt>Task</dt>
            <dd>
              <code>{verdict.task}</code>
            </dd>
          </>
        )}
        {verdict.kind === 'wrong' && (
          <>
            {verdict.search && (
              <>
                <dt>Search</dt>
                <dd>
                  <code>{verdict.search}</code>
                </dd>
              </>
            )}
            <dt>Wanted</dt>
            <dd>{verdict.wanted}</dd>
            <dt>Actual</dt>
            <dd>{verdict.actual}</dd>
            <dt>Tried on</dt>
            <dd>{[describeMoment(verdict.now), ...describeApp(verdict.app)].join(', with ')}</dd>
          </>
        )}
      </dl>
    </div>
  );
}
