/** One task's way through the script. Loaded at the first tap on a task. */
import type { JSX } from 'preact';
import type { AnnotatedFunction } from '../../lib/engine/explain/annotate.ts';
import type { ExplainedCall } from '../../lib/engine/explain/explain.ts';
import { readSettings } from '../../lib/engine/simpletask/filter.ts';
import { soughtByScript } from '../../lib/guide/sought.ts';
import { LuaText } from '../common/LuaText.tsx';
import { Prose } from '../common/Prose.tsx';
import { useAnswer } from '../hooks/use-answer.ts';
import type { DetailsProps } from '../result/list-props.ts';
import { Waiting } from '../result/Waiting.tsx';
import { InspectionView } from './InspectionView.tsx';
import { Misread } from './Misread.tsx';
import { Notes } from './Notes.tsx';

function FunctionView({ source, lines }: AnnotatedFunction): JSX.Element {
  return (
    <ol
      class="run-lines"
      aria-label={source === 'config' ? 'In the Lua config' : 'In the script'}
      data-source={source}
    >
      {lines.map(({ number, parts, notes }) => (
        <li key={number} data-line={number}>
          <code class="source-line">
            {parts.map(({ text, mark }, index) =>
              mark === 'skipped' ? (
                <s key={index}>
                  {text.trim() && <span class="sr-only">Skipped: </span>}
                  {text}
                </s>
              ) : mark ? (
                <mark key={index}>{text}</mark>
              ) : (
                <LuaText key={index} code={text} />
              ),
            )}
          </code>
          <Notes notes={notes} />
        </li>
      ))}
    </ol>
  );
}

function CallView({ call, isMain }: { call: ExplainedCall; isMain: boolean }): JSX.Element {
  const functions = call.functions.map((one, index) => <FunctionView key={index} {...one} />);
  return isMain ? (
    <>{functions}</>
  ) : (
    <details>
      <summary>
        <span>
          <Prose text={call.sentence} />
        </span>
      </summary>
      {functions}
    </details>
  );
}

export function TaskRun({ input, line }: DetailsProps): JSX.Element {
  const { answer, failure } = useAnswer({ kind: 'explain', input, line });
  const { answer: inspection } = useAnswer({ kind: 'task', input, line });
  const main =
    answer?.calls.find(({ sentence }) => sentence === answer.sentence) ?? answer?.calls[0];
  const sentences = answer ? new Set([answer.sentence, main?.sentence ?? '']) : [];
  return (
    <div
      class="task-details"
      role="group"
      aria-label={`Why line ${line} is ${answer?.shown === false ? 'left out' : 'here'}`}
    >
      <p role="status" class={answer && 'sentence'}>
        {answer ? <Prose text={[...sentences].join(' ')} /> : (failure ?? <Waiting />)}
      </p>
      {answer && (
        <Misread {...{ input, line }} sought={soughtByScript(answer, readSettings(input.filter))} />
      )}
      {main && <CallView call={main} isMain />}
      {answer?.calls.map(
        (call) => call !== main && <CallView key={call.callback} call={call} isMain={false} />,
      )}
      {inspection && (
        <details>
          <summary>This task as Lua sees it</summary>
          <InspectionView inspection={inspection} />
        </details>
      )}
    </div>
  );
}
