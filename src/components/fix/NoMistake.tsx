import type { ComponentChildren, JSX } from 'preact';
import { changesTheList } from '../../lib/client/fix/fix-chain.ts';
import { thousands } from '../../lib/engine/limits.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { Prose } from '../common/Prose.tsx';
import type { Ran } from '../hooks/use-run.ts';
import { TaskSearch } from '../result/TaskSearch.tsx';
import { Fold } from './Fold.tsx';
import { workOf } from './use-fix-chain.ts';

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
  const count = `${thousands(shown)} of ${isSample ? 'the' : 'your'} ${total} ${shown === 1 ? 'is' : 'are'} shown.`;
  const isAboutList = changesTheList(workOf(ran));
  const search = isAboutList && (
    <div class="mistake">
      <p>Is a task missing, or shown by mistake? Type a word from that task to see the reason.</p>
      <TaskSearch ran={ran} label="Which task is wrong?" />
    </div>
  );
  return (
    <>
      <div class="mistake">
        <h2>
          {fixed.length > 0 ? 'Fixed.' : 'No mistake found.'} {isAboutList && count}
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
            Is the old code in the Lua config on your phone? Delete the old code before you paste.
          </p>
        )}
      </div>
      {fixed.length > 0 ? (
        <Fold summary="Is something still wrong?">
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
