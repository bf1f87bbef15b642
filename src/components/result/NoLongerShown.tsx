import type { JSX } from 'preact';
import type { ListChange } from '../../lib/guide/list-change.ts';
import { thousands } from '../../lib/engine/limits.ts';
import { countOf } from '../../lib/engine/problem.ts';
import { splitLines } from '../../lib/engine/todotxt/task.ts';

const MOST_SHOWN = 3;

/** The tasks that the last edit left out. They are not struck through, which would look deleted or completed. */
export function NoLongerShown({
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
    <div class="no-longer-shown">
      <p class="caption">
        {`After your last edit, ${countOf(removed.size, 'task')} ${removed.size === 1 ? 'is' : 'are'} no longer shown`}
      </p>
      {lines.map((line) => (
        <p key={line} class="line-text" translate={false}>
          {texts[line - 1]?.slice(0, 200)}
        </p>
      ))}
      {removed.size > MOST_SHOWN && (
        <p class="caption">and {thousands(removed.size - MOST_SHOWN)} more</p>
      )}
    </div>
  );
}
