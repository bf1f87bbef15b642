import type { JSX } from 'preact';
import { Tick } from '../common/Tick.tsx';
import { useOwnTodo } from '../hooks/use-own-todo.ts';

export default function OwnTasksSwitch(): JSX.Element {
  const own = useOwnTodo();
  return (
    <div data-pagefind-ignore>
      {own.exists && (
        <Tick isOn={own.isInUse} onChange={own.use}>
          Run the guide’s examples on my tasks
        </Tick>
      )}
    </div>
  );
}
