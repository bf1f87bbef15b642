import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { ownProblems, type Checked, type Summary } from '../../lib/engine/check-up.ts';
import type { PreviewInput, SavedFilter } from '../../lib/preview.ts';
import type { NamedFilters } from '../../lib/engine/simpletask/saved-filters.ts';
import { summariseAll } from '../../lib/client/worker/check-queue.ts';
import { useStable } from '../hooks/use-stable.ts';

export interface CheckUpState {
  /** The config and the tasks by themselves. */
  shared?: Checked;
  filters: Checked[];
  total: number;
  isDone: boolean;
}

const TYPING_PAUSE_MS = 800;
/** Drawing after every filter would take longer than checking them. */
const PROGRESS_EVERY_MS = 400;

/** Runs each filter, and again only when it, the config, the tasks or the date has changed. */
export function useCheckUp(
  input: PreviewInput | undefined,
  filters: NamedFilters,
  isUrgent: boolean,
): CheckUpState {
  const [, setDraws] = useState(0);
  const { todo = '', config, app, now, timeZone } = input ?? {};
  const common = useStable({ todo, config, app, now, timeZone });
  const { answers } = useMemo(() => ({ common, answers: new Map<string, Summary>() }), [common]);
  const saved = useStable(filters);
  const keys = useMemo(() => ['{}', ...saved.map(([, filter]) => JSON.stringify(filter))], [saved]);
  const isWanted = !!input && (isUrgent || filters.length > 1);

  useLayoutEffect(() => {
    const missing = isWanted ? [...new Set(keys)].filter((key) => !answers.has(key)) : [];
    if (missing.length === 0) return;
    const stale = new AbortController();
    const redraw = (): void => setDraws((count) => count + 1);
    let drawn = performance.now();
    function onSummaries(first: number, summaries: Summary[]): void {
      summaries.forEach((summary, index) => answers.set(missing[first + index], summary));
      if (performance.now() - drawn < PROGRESS_EVERY_MS) return;
      drawn = performance.now();
      redraw();
    }
    const unchecked = missing.map((key) => JSON.parse(key) as SavedFilter);
    const pause = setTimeout(
      () =>
        void summariseAll(common, unchecked, { signal: stale.signal, isUrgent, onSummaries }).then(
          redraw,
        ),
      isUrgent ? 0 : TYPING_PAUSE_MS,
    );
    return () => {
      clearTimeout(pause);
      stale.abort();
    };
  }, [keys, answers, common, isWanted, isUrgent]);

  const shared = answers.get('{}');
  const checked = filters.flatMap(([name], index) => {
    const answer = answers.get(keys[index + 1]);
    return answer && shared
      ? { name, shown: answer.shown, problems: ownProblems(answer.problems, shared.problems) }
      : [];
  });
  return {
    shared: shared && { name: '', ...shared },
    filters: checked,
    total: filters.length,
    isDone: !!shared && checked.length === filters.length,
  };
}
