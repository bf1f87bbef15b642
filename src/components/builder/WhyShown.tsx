/** Which of a view's conditions a task meets. The engine tests each, with the Lua of the script itself. */
import type { JSX } from 'preact';
import type { Built } from '../../lib/builder/build.ts';
import { termsOf } from '../../lib/builder/condition.ts';
import { probeScript } from '../../lib/builder/lua/script.ts';
import { verdictOn, type Judged } from '../../lib/builder/verdict.ts';
import { soughtByTerm } from '../../lib/guide/sought.ts';
import { Misread } from '../explain/Misread.tsx';
import { useAnswer } from '../hooks/use-answer.ts';
import type { DetailsProps } from '../result/list-props.ts';
import { Waiting } from '../result/Waiting.tsx';
import { Words } from './Words.tsx';

function Lines({ lines }: { lines: Judged[] }): JSX.Element | null {
  return lines.length === 0 ? null : (
    <ul class="judged">
      {lines.map(({ text, holds, below }, index) => (
        <li key={index}>
          <b class={holds ? 'yes' : 'no'}>{holds ? 'Yes' : 'No'}</b> <Words text={text} />
          <Lines lines={below} />
        </li>
      ))}
    </ul>
  );
}

export function WhyShown({
  built,
  input,
  line,
  isShown,
}: DetailsProps & { built: Built }): JSX.Element {
  const { answer, failure } = useAnswer({
    kind: 'printed',
    input,
    line,
    script: probeScript(built.view, built.condition),
  });
  const verdict = answer ? verdictOn(built.view, built.condition, answer, isShown) : undefined;
  return (
    <div
      class="task-details"
      role="group"
      aria-label={`Why line ${line} is ${isShown ? 'shown' : 'left out'}`}
    >
      <p role="status">
        {verdict ? (
          <strong>
            <Words text={verdict.sentence} />
          </strong>
        ) : (
          (failure ?? <Waiting />)
        )}
      </p>
      <Misread {...{ input, line }} sought={termsOf(built.condition).flatMap(soughtByTerm)} />
      {verdict && <Lines lines={verdict.lines} />}
    </div>
  );
}
