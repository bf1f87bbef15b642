import type { JSX } from 'preact';
import { replaceValues, valueOf } from '../../lib/client/storage/replace-value.ts';
import { unreadableTodos } from '../../lib/client/storage/todo-store.ts';
import { Button } from '../common/Button.tsx';
import { useStore } from '../hooks/use-store.ts';

export function UnreadableTasks(): JSX.Element | null {
  const retry = (): unknown => Promise.all(unreadableTodos().map(valueOf));
  const remove = (): unknown =>
    replaceValues(
      unreadableTodos().map((name) => [name, undefined]),
      'a reset',
    );
  return useStore(() => unreadableTodos().length > 0, false) ? (
    <p class="update actions">
      <span>
        <strong>This browser could not read your saved tasks.</strong> The file on your phone is not
        changed.
      </span>
      <span class="actions">
        <Button isPrimary onClick={retry}>
          Try again
        </Button>
        <Button onClick={remove}>Continue without them</Button>
      </span>
    </p>
  ) : null;
}
