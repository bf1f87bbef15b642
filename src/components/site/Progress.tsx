import type { JSX } from 'preact';
import { isSolved } from '../../lib/browser/edits.ts';
import { useStore } from '../hooks/use-store.ts';

export default function Progress({ exercises }: { exercises: string[] }): JSX.Element {
  const solved = useStore(() => exercises.filter(isSolved).length, 0);
  return (
    <small class={solved === exercises.length ? 'complete' : undefined}>
      {solved} of {exercises.length} exercises solved
    </small>
  );
}
