/** A strip that keeps the result in sight on a phone, while the list itself is off the screen. */
import type { JSX } from 'preact';
import { thousands } from '../../lib/engine/limits.ts';
import type { Fix } from '../../lib/preview.ts';
import { describePlace, type Source } from '../../lib/engine/problem.ts';
import { Button } from '../common/Button.tsx';
import { Prose } from '../common/Prose.tsx';
import type { LiveRun } from '../hooks/use-run.ts';

interface Props {
  run: LiveRun;
  /** The element that holds the whole result, or a way to show it. */
  listId: string;
  onList?(): void;
  /** How many tasks to show while there is no problem. */
  rows: number;
  /** What is being edited. Its own problems come first, and any other says where it is. */
  source?: Source;
  fixer?(fix: Fix): (() => void) | undefined;
}

export function Peek({ run, listId, onList, rows, source, fixer }: Props): JSX.Element {
  const { list, printed = '' } = run.shown?.outcome ?? {};
  const serious = run.latest?.outcome.problems.filter(({ severity }) => severity !== 'note') ?? [];
  const first =
    serious.find(({ places }) => source && places[0]?.source === source) ?? serious.at(0);
  const [place] = first?.places ?? [];
  const where = source && place && place.source !== source ? `${describePlace(place)}: ` : '';
  const cause = first && where + first.explanation.cause;
  const apply = first?.fix && fixer?.(first.fix);
  const lines = list
    ? list.rows.first.flatMap((row) => ('line' in row ? row.text : []))
    : printed.split('\n');

  function showList(): void {
    onList?.();
    // After `onList` has had its effect, since what is hidden cannot take the focus.
    requestAnimationFrame(() => {
      const target = document.getElementById(listId);
      target?.focus({ preventScroll: true });
      (onList ? target?.parentElement : target)?.scrollIntoView();
    });
  }
  return (
    <div class="peek" role="group" aria-label="The result in brief" data-severity={first?.severity}>
      <button type="button" class="tally" onClick={showList}>
        {list && (
          <b>{`${thousands(list.shown)} of ${thousands(list.shown + list.leftOut.count)}`} </b>
        )}
        <span>{list ? 'See list' : 'See result'}</span>
      </button>
      <div class="glimpse">
        {cause ? (
          <p class="cause">
            <Prose text={cause} />
          </p>
        ) : (
          lines.slice(0, rows).map((line, index) => (
            <p key={index} translate={false}>
              {line}
            </p>
          ))
        )}
      </div>
      {apply && (
        <Button
          icon="check"
          aria-label={`Fix: ${first?.fix?.label.replaceAll('`', '')}`}
          onClick={apply}
        >
          Fix
        </Button>
      )}
    </div>
  );
}
