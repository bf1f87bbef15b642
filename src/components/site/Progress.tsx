import type { JSX } from 'preact';
import { KEYS } from '../../lib/storage/keys.ts';
import { read } from '../../lib/storage/storage.ts';
import { useStore } from '../hooks/use-store.ts';

export default function Progress({ exercises }: { exercises: string[] }): JSX.Element {
  const solved = useStore(() => exercises.filter((id) => read(KEYS.solved(id))).length, 0);
  return (
    <small class={solved === exercises.length ? 'complete' : undefined}>
      {solved} of {exercises.length} exercises solved
    </small>
  );
}
