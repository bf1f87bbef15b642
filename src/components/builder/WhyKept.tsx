/** Which of a view's conditions a task meets. The engine tests each, with the Lua of the script itself. */
import type { JSX } from 'preact';
import type { Built } from '../../lib/builder/build.ts';
import { probeScript } from '../../lib/builder/lua/script.ts';
import { verdictOn, type Judged } from '../../lib/builder/verdict.ts';
import { useAnswer } from '../hooks/use-answer.ts';
import type { DetailsProps } from '../result/list-props.ts';

function Lines({ lines }: { lines: Judged[] }): JSX.Element | null {
  return lines.length === 0 ? null : (
    <ul class="judged">
      {lines.map(({ text, holds, below }, index) => (
        <li key={index}>
          <b class={holds ? 'yes' : 'no'}>{holds ? 'Yes' : 'No'}</b> {text}
          <Lines lines={below} />
        </li>
      ))}
    </ul>
  );
}

export function WhyKept({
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
      <p role="status">{verdict ? <strong>{verdict.sentence}</strong> : (failure ?? 'Looking…')}</p>
      {verdict && <Lines lines={verdict.lines} />}
    </div>
  );
}
