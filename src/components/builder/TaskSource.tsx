import type { JSX } from 'preact';
import type { Report } from '../../lib/client/workspace/report.ts';
import { Button } from '../common/Button.tsx';
import { FileButton } from '../common/FileButton.tsx';
import type { OwnTodo } from '../hooks/use-own-todo.ts';

export function TaskSource({
  own,
  report,
}: {
  own: OwnTodo;
  report(report: Report): void;
}): JSX.Element {
  async function open(file: File): Promise<void> {
    const { openOwnTodo } = await import('../../lib/client/workspace/open-file.ts');
    report(await openOwnTodo(file));
  }
  return (
    <p class="whose">
      <span>{own.isInUse ? 'Your tasks, today' : 'The sample tasks'}</span>
      {own.exists ? (
        <Button onClick={() => own.use(!own.isInUse)}>
          {own.isInUse ? 'Use the sample' : 'Use my tasks'}
        </Button>
      ) : (
        <FileButton onFile={open}>Open my todo.txt</FileButton>
      )}
    </p>
  );
}
