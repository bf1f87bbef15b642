import type { JSX } from 'preact';
import { textOf } from '../../lib/lua/snapshot.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import type { Inspection } from '../../lib/simpletask/inspection.ts';
import { useAnswer } from '../hooks/use-answer.ts';
import { Scalar, ValueView } from './ValueView.tsx';

const NO_ANSWER = { error: 'raised an error', 'not called': 'was not called for this task' };

function setNames({ arguments: [, fields] }: Inspection, set: string): string[] {
  const table =
    fields.value.type === 'table'
      ? fields.value.entries.find(([key]) => textOf(key) === set)?.[1]
      : undefined;
  return table?.type === 'table' ? table.entries.map(([key]) => textOf(key)) : [];
}

export function InspectionView({ inspection }: { inspection: Inspection }): JSX.Element {
  return (
    <>
      {inspection.answers.map(({ callback, answer }) => (
        <p>
          <code class="name">{callback}</code>{' '}
          {typeof answer === 'string' ? (
            NO_ANSWER[answer]
          ) : (
            <>
              returned <Scalar value={answer} />
            </>
          )}
        </p>
      ))}
      {['lists', 'tags'].map((set) => {
        const names = setNames(inspection, set);
        return (
          <p class="set">
            <code class="name">f.{set}</code>{' '}
            {names.length > 0 ? (
              names.map((name) => <span class="chip">{name}</span>)
            ) : (
              <span class="faint">an empty set</span>
            )}
          </p>
        );
      })}
      <ValueView variables={inspection.arguments} />
    </>
  );
}

export function TaskDetails({ input, line }: { input: PreviewInput; line: number }): JSX.Element {
  const { answer, failure } = useAnswer({ kind: 'task', input, line }, [input, line]);
  return (
    <div class="task-details" role="group" aria-label={`Line ${line} as Lua sees it`}>
      {answer ? (
        <InspectionView inspection={answer} />
      ) : (
        <p class="faint">{failure ?? 'Looking…'}</p>
      )}
    </div>
  );
}
