import type { JSX } from 'preact';
import { Button } from '../common/Button.tsx';
import type { OwnTodo } from '../hooks/use-own-todo.ts';

interface Props {
  own: OwnTodo;
  /** Whether the result on screen is already made from the reader's tasks. */
  isOwn: boolean;
}

/** Switches a block between the tasks of its page and the reader's own. */
export function WhoseTasks({ own, isOwn }: Props): JSX.Element {
  return (
    <p class={isOwn ? 'whose' : 'whose sample'}>
      <span>{isOwn ? 'Your tasks, today' : 'Sample tasks'}</span>
      <Button onClick={() => own.use(!own.isInUse)}>
        {own.isInUse ? 'Use the sample' : 'Try on my tasks'}
      </Button>
    </p>
  );
}
