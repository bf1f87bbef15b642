import type { Example } from '../../lib/guide/example.ts';
import { keepVersions } from '../../lib/client/storage/keep-version.ts';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read, write } from '../../lib/client/storage/storage.ts';
import { useStore } from './use-store.ts';

export interface Editable {
  /** With the reader's changes. */
  example: Example;
  isEdited: boolean;
  /** Saves at once, before anything runs. */
  change(changes: Pick<Example, 'code' | 'filter'>): void;
  /** Stores the reader's code as a version, and says whether it may be replaced. `before` completes "Before …". */
  keep(before: string): boolean;
  /** Gives the way to undo it. */
  reset(): () => void;
}

export function useEdit(key: string, original: Example): Editable {
  const edit = useStore(() => read(KEYS.edit(key)), undefined);
  const keep = (before: string): boolean => keepVersions([[KEYS.edit(key), edit]], before);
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
      if (!keep('a reset')) return () => undefined;
      write(KEYS.edit(key), undefined);
      return () => write(KEYS.edit(key), edit);
    },
  };
}
