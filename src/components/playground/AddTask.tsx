import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Workspace } from '../../lib/client/workspace/workspace.ts';
import { Button } from '../common/Button.tsx';
import { LITERAL_INPUT } from '../common/literal-input.ts';

export const mayHaveOnAdd = (config: string): boolean => /on_?add/i.test(config);

/** New tasks stay apart from todo.txt, so that they pass through `onAdd` again after every change. */
export function AddTask({ workspace: { add, set } }: { workspace: Workspace }): JSX.Element {
  const [typed, setTyped] = useState('');
  function onSubmit(event: Event): void {
    event.preventDefault();
    if (typed.trim()) set('add', [...add, typed]);
    setTyped('');
  }
  return (
    <form class="actions padded" onSubmit={onSubmit}>
      <input
        aria-label="New task"
        placeholder="Try a new task"
        {...LITERAL_INPUT}
        value={typed}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      <Button type="submit">Add</Button>
      {add.length > 0 && <Button onClick={() => set('add', [])}>Remove new tasks</Button>}
    </form>
  );
}
