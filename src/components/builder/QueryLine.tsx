import type { ComponentChildren, JSX, TargetedEvent } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { QueryProblem } from '../../lib/builder/query/refusal.ts';
import { QUERY_PLACEHOLDER } from '../../lib/client/editor/query-placeholder.ts';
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
  onFocus?(): void;
  /** Hints. They take the place of the bare refusal. */
  children?: ComponentChildren;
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

/** Enter leaves the box, which puts a phone's keyboard away. A second Enter takes the first hint. */
function leave(event: TargetedEvent<HTMLFormElement>): void {
  event.preventDefault();
  const offer = event.currentTarget.querySelector<HTMLElement>('.offer');
  (offer ?? event.currentTarget).focus({ preventScroll: true });
}

export function QueryLine(props: Props): JSX.Element {
  const { query, problem, names, isOpen, onChange, onFocus, children } = props;
  const handle = useRef<CodeBoxHandle | null>(null);
  const marks = useMemo(() => (problem ? [markOf(query, problem)] : []), [query, problem]);
  const { from = 0, to = 0 } = problem ?? {};
  return (
    <form
      class="query-line"
      tabIndex={-1}
      onSubmit={leave}
      onFocusIn={({ target }) => (target as Element).closest('.code') && onFocus?.()}
    >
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
          {!query && <span class="cm-placeholder">{QUERY_PLACEHOLDER}</span>}
          {query.slice(0, from)}
          <span class="mark-error">{query.slice(from, to)}</span>
          {query.slice(to)}
        </pre>
      </CodeBox>
      <div role="status">
        {children ||
          (problem && (
            <div class="query-hints" data-refused>
              <p>
                <Prose text={problem.message} />
              </p>
            </div>
          ))}
      </div>
    </form>
  );
}
