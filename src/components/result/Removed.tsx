import type { JSX } from 'preact';
import type { ListChange } from '../../lib/guide/list-change.ts';
import { thousands } from '../../lib/engine/limits.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { splitLines } from '../../lib/engine/todotxt/task.ts';

const MOST_SHOWN = 3;

/** The tasks that the last edit took out of the list. */
export function Removed({
  change: { removed },
  todo,
}: {
  change: ListChange;
  todo: string;
}): JSX.Element | null {
  if (removed.size === 0) return null;
  const lines = [...removed].slice(0, MOST_SHOWN);
  const texts = splitLines(todo, lines.at(-1));
  return (
    <div class="removed">
      <p class="caption">Your last edit removed {countOf(removed.size, 'task')}</p>
      {lines.map((line) => (
        <del key={line}>{texts[line - 1]?.slice(0, 200)}</del>
      ))}
      {removed.size > MOST_SHOWN && (
        <p class="caption">and {thousands(removed.size - MOST_SHOWN)} more</p>
      )}
    </div>
  );
}
