import { read, write } from '../../lib/browser/storage.ts';
import { OWN_TODO, readTodo, USE_OWN_TODO } from '../../lib/browser/todo-store.ts';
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
  const text = useStore(() => (read(USE_OWN_TODO) === true ? readTodo(OWN_TODO) : null), null);
  const isStored = useStore(() => read(OWN_TODO) !== undefined, false);
  return {
    exists: isStored || text !== null,
    isInUse: text !== null,
    text: text ?? undefined,
    use: (isInUse) => write(USE_OWN_TODO, isInUse || undefined),
  };
}
