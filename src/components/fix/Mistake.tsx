import type { JSX } from 'preact';
import { dependsOnTasks, fixesOf, scriptOf, withFix } from '../../lib/client/fix/fix-chain.ts';
import { siteUrl } from '../../lib/client/page/site-url.ts';
import type { Found } from '../../lib/engine/check-up.ts';
import { describePlace, type Fix, type Place } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';
import { useAnswer } from '../hooks/use-answer.ts';
import type { Ran } from '../hooks/use-run.ts';
import { ChangeView, CodeLines, describeResult } from './ChangeView.tsx';
import { workOf } from './use-fix-chain.ts';

interface Common {
  ran: Ran;
  isSample: boolean;
  isPrimary?: boolean;
  onFix(fix: Fix): void;
}

function FixOffer({
  ran,
  fix,
  isOther,
  isSample,
  isPrimary,
  onFix,
}: Common & { fix: Fix; isOther: boolean }): JSX.Element {
  const before = workOf(ran);
  const after = withFix(before, fix);
  const { answer } = useAnswer({
    kind: 'summaries',
    input: { ...ran.input, config: after.config },
    filters: [after.filter],
  });
  return (
    <div class="offer">
      <p class="label">
        {isOther && <span class="faint">Or, if you meant this: </span>}
        <Prose text={fix.label} />
      </p>
      <ChangeView {...{ before, after }} />
      <p class="actions">
        <span class="gives">{answer && describeResult(answer[0], after, isSample)}</span>
        <Button
          icon="check"
          isPrimary={isPrimary && !isOther}
          aria-label={`Fix: ${fix.label.replaceAll('`', '')}`}
          onClick={() => onFix(fix)}
        >
          Fix
        </Button>
      </p>
    </div>
  );
}

interface Props extends Common {
  problem: Found;
  isFirst?: boolean;
  onShow(place: Place): void;
}

export function Mistake({ problem, isFirst, onShow, ...common }: Props): JSX.Element {
  const {
    explanation,
    places: [place],
    lesson,
    fix,
  } = problem;
  const fixes = fixesOf(problem);
  const work = workOf(common.ran);
  const code = place?.source === 'config' ? work.config : scriptOf(work);
  const Heading = isFirst ? 'h2' : 'h3';
  const isSettingOnly = fix?.filter && !fix.edits?.length;
  return (
    <div class="mistake" data-rule={problem.rule}>
      {place && <p class="where">{describePlace(place)}</p>}
      <Heading>
        <Prose text={explanation.cause} />
      </Heading>
      <p>
        <Prose text={explanation.effect} /> {!fix && <Prose text={explanation.remedy} />}{' '}
        <a href={siteUrl(lesson)}>Read about this</a>
      </p>
      {common.isSample && dependsOnTasks(problem) && (
        <p class="notice">
          The script was checked with the sample tasks. With your own tasks, it may be right.
        </p>
      )}
      {isSettingOnly && (
        <p class="faint">
          This page cannot see the settings of your filter. Tap Fix to add this setting to the steps
          for your phone.
        </p>
      )}
      {fixes.map((one, index) => (
        // The key keeps the count of an older fix from being shown for a new one.
        <FixOffer key={JSON.stringify(one)} {...common} fix={one} isOther={index > 0} />
      ))}
      {fixes.length === 0 && place && (
        <div class="offer">
          <CodeLines
            lines={[
              { kind: 'same', line: place.line, text: code.split('\n')[place.line - 1] ?? '' },
            ]}
          />
          <p class="actions">
            <span class="gives">This page cannot fix this mistake for you.</span>
            <Button icon="edit" onClick={() => onShow(place)}>
              Edit line {place.line}
            </Button>
          </p>
        </div>
      )}
    </div>
  );
}
