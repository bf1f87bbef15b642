import type { Example } from '../../lib/guide/example.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { useStore } from './use-store.ts';

export interface Editable {
  /** With the reader's changes. */
  example: Example;
  isEdited: boolean;
  /** Saves at once, before anything runs. */
  change(changes: Pick<Example, 'code' | 'filter'>): void;
  /** Keeps the reader's version among the earlier ones. `before` completes "Before …". */
  keep(before: string): void;
  /** Gives the way to undo it. */
  reset(): () => void;
}

export function useEdit(key: string, original: Example): Editable {
  const edit = useStore(() => read(KEYS.edit(key)), undefined);
  const keep = (before: string): void =>
    void import('../../lib/client/storage/versions.ts').then(({ keepVersion }) =>
      keepVersion(KEYS.edit(key).name, edit, before),
    );
  return {
    example: edit
      ? { ...original, code: edit.code, filter: edit.filter ?? original.filter }
      : original,
    isEdited: edit !== undefined,
    change({ code, filter = edit?.filter }) {
      const ownFilter = filter === original.filter ? undefined : filter;
      write(
        KEYS.edit(key),
        code === original.code && !ownFilter
          ? undefined
          : { code, target: original.target, filter: ownFilter },
      );
    },
    keep,
    reset() {
      keep('a reset');
      write(KEYS.edit(key), undefined);
      return () => write(KEYS.edit(key), edit);
    },
  };
}
