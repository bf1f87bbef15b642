import { useState } from 'preact/hooks';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { readTodo } from '../../lib/client/storage/todo-store.ts';
import { useStore } from './use-store.ts';

export interface OwnTodo {
  exists: boolean;
  isInUse: boolean;
  /** Only while it is in use, and once it has loaded. */
  text: string | undefined;
  use(isInUse: boolean): void;
}

function useTodoWhile(isWanted: () => boolean, use: OwnTodo['use']): OwnTodo {
  const text = useStore(() => (isWanted() ? readTodo(KEYS.todo) : null), null);
  const isStored = useStore(() => read(KEYS.todo) !== undefined, false);
  return {
    exists: isStored || text !== null,
    isInUse: text !== null,
    text: text ?? undefined,
    use,
  };
}

/** The builder and the recipes share one stored choice. */
export const useOwnTodo = (): OwnTodo =>
  useTodoWhile(
    () => !!read(KEYS.useOwnTodo),
    (isInUse) => write(KEYS.useOwnTodo, isInUse || undefined),
  );

/** A lesson's text is about its own tasks, so this choice is for one block and is not stored. */
export function useTriedTodo(): OwnTodo {
  const [isTried, setTried] = useState(false);
  return useTodoWhile(() => isTried, setTried);
}
