import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { QueryProblem } from '../../lib/builder/query/refusal.ts';
import type { Mark } from '../../lib/guide/marks.ts';
import type { Names } from '../../lib/guide/outcome.ts';
import { CodeBox, type CodeBoxHandle } from '../common/CodeBox.tsx';
import { Prose } from '../common/Prose.tsx';

interface Props {
  query: string;
  problem: QueryProblem | undefined;
  names: Names | undefined;
  /** Loads the editor without waiting for a tap. */
  isOpen: boolean;
  onChange(query: string): void;
}

function markOf(query: string, { from, to, message }: QueryProblem): Mark {
  const lines = query.slice(0, from).split('\n');
  const column = lines[lines.length - 1].length;
  return {
    line: lines.length,
    column,
    length: to - from,
    severity: 'error',
    cause: message.replaceAll('`', ''),
  };
}

export function QueryLine({ query, problem, names, isOpen, onChange }: Props): JSX.Element {
  const handle = useRef<CodeBoxHandle | null>(null);
  const marks = useMemo(() => (problem ? [markOf(query, problem)] : []), [query, problem]);
  const { from = 0, to = 0 } = problem ?? {};
  return (
    <div class="query-line">
      <CodeBox
        {...{ marks, names, handle, isOpen, onChange }}
        text={query}
        label="Query"
        language="query"
      >
        <pre
          class="still"
          tabIndex={0}
          role="button"
          aria-label="Edit the query"
          onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && handle.current?.focus()}
        >
          {query.slice(0, from)}
          <span class="mark-error">{query.slice(from, to)}</span>
          {query.slice(to)}
        </pre>
      </CodeBox>
      <div role="status">
        {problem && (
          <p class="notice">
            <Prose text={problem.message} />
          </p>
        )}
      </div>
    </div>
  );
}
