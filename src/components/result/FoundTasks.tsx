/** The tasks that match a search. The worker looks for them, since the page holds only the first rows. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { thousands } from '../../lib/engine/limits.ts';
import { countOf } from '../../lib/engine/problem.ts';
import type { LeftOut } from '../../lib/guide/outcome.ts';
import type { Row } from '../../lib/preview.ts';
import { useAnswer } from '../hooks/use-answer.ts';
import type { Ran } from '../hooks/use-run.ts';
import type { ListContext } from './list-props.ts';
import { TaskList } from './TaskList.tsx';
import { Waiting } from './Waiting.tsx';

const MOST_OF_EACH = 10;

interface Props {
  ran: Ran;
  search: string;
  details?: ListContext['details'];
}

function summaryOf(count: number, listed: number): string {
  if (count === 0) return 'No task has these words. Try fewer letters.';
  const found = `Found ${countOf(count, 'task')}.`;
  return count > listed
    ? `${found} Here are ${thousands(listed)}. Type more letters to find your task.`
    : found;
}

export function FoundTasks({ ran: { input, outcome }, search, details }: Props): JSX.Element {
  const { answer, failure } = useAnswer({ kind: 'search', input, search });
  const [tapped, setTapped] = useState<{ search: string; line: number | undefined }>();
  const leftOut = answer?.leftOut.slice(0, MOST_OF_EACH) ?? [];
  const shown = answer?.shown.slice(0, MOST_OF_EACH) ?? [];
  const all = [...leftOut, ...shown];
  // The only task that matches needs no tap.
  const only = all.length === 1 && 'line' in all[0] ? all[0].line : undefined;
  const context: ListContext = {
    input,
    details,
    today: outcome.today,
    picked: tapped?.search === search ? tapped.line : only,
    pick: (line) => setTapped({ search, line }),
  };
  const list = (kind: 'rows' | 'leftOut', label: string, first: (Row | LeftOut)[]) =>
    first.length > 0 && (
      <>
        <p class="caption">{label}</p>
        <TaskList
          {...{ kind, context }}
          label={`Found: ${label}`}
          items={{ first, count: first.length }}
        />
      </>
    );
  return (
    <>
      <p class="caption" role="status">
        {answer ? summaryOf(answer.count, all.length) : (failure ?? <Waiting text="Searching…" />)}
      </p>
      {list('leftOut', 'Left out', leftOut)}
      {list('rows', 'Shown in the task list', shown)}
    </>
  );
}
