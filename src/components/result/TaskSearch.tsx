import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LITERAL_INPUT } from '../common/literal-input.ts';
import { NOT_LOADED, useLoaded } from '../hooks/use-loaded.ts';
import type { Ran } from '../hooks/use-run.ts';
import type { ListContext } from './list-props.ts';

const load = () => import('./FoundTasks.tsx');

interface Props {
  ran: Ran;
  label: string;
  details?: ListContext['details'];
  /** What to show while the box is empty. */
  children?: ComponentChildren;
}

/** Finds any task of a run, shown or left out. A tap on it says why. */
export function TaskSearch({ ran, label, details, children }: Props): JSX.Element {
  const [typed, setTyped] = useState<string>();
  const search = typed?.trim();
  const module = useLoaded(load, typed !== undefined);
  return (
    <div class="task-search">
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        {...LITERAL_INPUT}
        value={typed}
        onFocus={() => setTyped(typed ?? '')}
        onInput={({ currentTarget }) => {
          setTyped(currentTarget.value);
          currentTarget.scrollIntoView({ block: 'nearest' });
        }}
      />
      {module === 'failed' && <p class="notice">{NOT_LOADED}</p>}
      {search && typeof module === 'object' ? (
        <module.FoundTasks {...{ ran, search, details }} />
      ) : (
        children
      )}
    </div>
  );
}
