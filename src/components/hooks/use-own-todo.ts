import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { readTodo } from '../../lib/client/storage/todo-store.ts';
import { useStore } from './use-store.ts';

export interface OwnTodo {
  exists: boolean;
  /** Whether the guide's examples run on it. */
  isInUse: boolean;
  /** Only while it is in use, and once it has loaded. */
  text: string | undefined;
  use(isInUse: boolean): void;
}

export function useOwnTodo(): OwnTodo {
  const text = useStore(() => (read(KEYS.useOwnTodo) ? readTodo(KEYS.todo) : null), null);
  const isStored = useStore(() => read(KEYS.todo) !== undefined, false);
  return {
    exists: isStored || text !== null,
    isInUse: text !== null,
    text: text ?? undefined,
    use: (isInUse) => write(KEYS.useOwnTodo, isInUse || undefined),
  };
}
