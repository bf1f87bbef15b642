import type { JSX } from 'preact';
import { KEYS } from '../../lib/client/storage/keys.ts';
import { read } from '../../lib/client/storage/storage.ts';
import { useStore } from '../hooks/use-store.ts';

interface Props {
  lessons: string[];
  exercises: string[];
}

export default function Progress({ lessons, exercises }: Props): JSX.Element {
  const solved = useStore(() => exercises.filter((id) => read(KEYS.solved(id))).length, 0);
  const done = useStore(() => lessons.filter((page) => read(KEYS.lessonRead(page))).length, 0);
  return (
    <small class={solved === exercises.length ? 'complete' : undefined}>
      {done} of {lessons.length} lessons read · {solved} of {exercises.length} exercises solved
    </small>
  );
}
