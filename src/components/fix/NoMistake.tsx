import type { ComponentChildren, JSX } from 'preact';
import { thousands } from '../../lib/engine/limits.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { Prose } from '../common/Prose.tsx';
import type { Ran } from '../hooks/use-run.ts';
import { TaskSearch } from '../result/TaskSearch.tsx';
import { Fold } from './Fold.tsx';

interface Props {
  ran: Ran;
  isSample: boolean;
  /** The labels of the fixes since the paste. */
  fixed: string[];
  hasConfig: boolean;
  otherWays: ComponentChildren;
}

/** Code without a known mistake may still do the wrong thing, and only the reader can point at that. */
export function NoMistake({ ran, isSample, fixed, hasConfig, otherWays }: Props): JSX.Element {
  const { shown = 0, leftOut } = ran.outcome.list ?? {};
  const total = countOf(shown + (leftOut?.count ?? 0), isSample ? 'sample task' : 'task');
  const search = (
    <div class="mistake">
      <p>Type a word from a task that is missing, or that should not be there. You will see why.</p>
      <TaskSearch ran={ran} label="Which task is wrong?" />
    </div>
  );
  return (
    <>
      <div class="mistake">
        <h2>
          {fixed.length > 0 ? 'Fixed.' : 'No mistake found.'} The list has {thousands(shown)} of{' '}
          {isSample ? 'the' : 'your'} {total}.
        </h2>
        {fixed.length > 0 && (
          <ul class="fixes-made" aria-label="Fixes made">
            {fixed.map((label) => (
              <li data-icon="check">
                <span>
                  <Prose text={label} />
                </span>
              </li>
            ))}
          </ul>
        )}
        {fixed.length > 0 && hasConfig && (
          <p>
            If the old code is in the Lua config on your phone, delete it there before you paste.
          </p>
        )}
      </div>
      {fixed.length > 0 ? (
        <Fold summary="Is a task still wrong?">
          {search}
          {otherWays}
        </Fold>
      ) : (
        <>
          {search}
          <Fold summary="Use a recipe or the builder">{otherWays}</Fold>
        </>
      )}
    </>
  );
}
