/** The first mistake with its fixes, or the way to the phone once none is left. */
import type { ComponentChildren, JSX } from 'preact';
import { dependsOnTasks, fixesOf, mistakesIn, withFix } from '../../lib/client/fix/fix-chain.ts';
import { partsToCopy, saveFixed, type Step } from '../../lib/client/fix/pasted-draft.ts';
import { countOf, type Fix, type Place } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';
import type { Ran } from '../hooks/use-run.ts';
import { CopyToPhone } from '../phone/CopyToPhone.tsx';
import { Problems } from '../result/Problems.tsx';
import { ChangeView, describeResult } from './ChangeView.tsx';
import { Fold } from './Fold.tsx';
import { Mistake } from './Mistake.tsx';
import { NoMistake } from './NoMistake.tsx';
import { useFixChain, workOf } from './use-fix-chain.ts';

interface Props {
  ran: Ran;
  /** Whether `ran` is of the code as it is now. A fix of older code would damage it. */
  isCurrent: boolean;
  isSample: boolean;
  /** The steps since the paste. */
  changes: Step[];
  undo: ComponentChildren;
  otherWays: ComponentChildren;
  onShow(place: Place): void;
}

export function Diagnosis(props: Props): JSX.Element {
  const { ran, isCurrent, isSample, changes, undo, otherWays, onShow } = props;
  const work = workOf(ran);
  const { problems } = ran.outcome;
  const [first, ...others] = mistakesIn(problems, isSample);
  const notes = problems.filter(
    ({ severity, places }) => severity === 'note' && places[0]?.source !== 'todo',
  );
  const choices = notes.filter((note) => fixesOf(note).length > 0);
  const chain = useFixChain(ran, isSample);
  const last = chain?.at(-1);
  const offersAll = !!chain && !!last && (chain.length > 1 || last.fix !== first?.fix);

  const [left] = mistakesIn(last?.problems ?? problems, isSample);
  const isStuck = !!chain && !!left && !left.fix;

  const onFix = (fix: Fix): void => void (isCurrent && saveFixed(withFix(work, fix), [fix.label]));
  const common = { ran, isSample, onFix, onShow };
  const parts = partsToCopy(work);
  const copy = isCurrent && (
    <CopyToPhone
      {...parts}
      filter={parts.script ? work.filter : undefined}
      expected={ran}
      label={first ? 'Copy without a fix' : `Copy the ${parts.script ? 'script' : 'config'}`}
      isPrimary={!first}
    />
  );
  // A warning may be wrong about what the reader wants, so it is no dead end.
  const mayCopy =
    !first || (first.severity === 'warning' && (!first.fix || (isSample && dependsOnTasks(first))));
  const fixed = changes.flatMap(({ labels }) => labels);

  return (
    <div class={`card ${first?.severity ?? (fixed.length > 0 ? 'fixed' : '')}`}>
      {first ? (
        <Mistake {...common} problem={first} isFirst isPrimary={!offersAll} />
      ) : (
        <NoMistake {...{ ran, isSample, fixed, otherWays }} hasConfig={!!parts.config} />
      )}
      {others.length > 0 && (
        <Fold summary={countOf(others.length, 'more mistake')}>
          {others.map((problem) => (
            <Mistake {...common} problem={problem} />
          ))}
        </Fold>
      )}
      {offersAll && (
        <Fold summary="What “Fix all” changes">
          {chain.map(({ fix, before, after, ...summary }) => (
            <div class="offer">
              <p class="label">
                <Prose text={fix.label} />
              </p>
              <ChangeView {...{ before, after }} />
              <p class="gives">{describeResult(summary, after, isSample)}</p>
            </div>
          ))}
        </Fold>
      )}
      {!first && choices.map((note) => <Mistake {...common} problem={note} />)}
      {!first && (
        <Problems
          problems={notes.filter((note) => !choices.includes(note))}
          most={0}
          fixer={() => undefined}
        />
      )}
      {isStuck &&
        (chain.length === 0 ? (
          otherWays
        ) : (
          <Fold summary="This page cannot fix every mistake here">{otherWays}</Fold>
        ))}
      <p class="actions next-step">
        {offersAll ? (
          <>
            <span class="gives">
              {countOf(chain.length, 'change')}. {describeResult(last, last.after, isSample)}
            </span>
            {undo}
            <Button
              isPrimary
              icon="check"
              onClick={() =>
                isCurrent &&
                saveFixed(
                  last.after,
                  chain.map(({ fix }) => fix.label),
                )
              }
            >
              Fix all
            </Button>
          </>
        ) : (
          <>
            {undo}
            {chain && mayCopy && copy}
          </>
        )}
      </p>
    </div>
  );
}
