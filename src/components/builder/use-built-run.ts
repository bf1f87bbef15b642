/** From the view to its script, and to the task list that the script gives. */
import { useMemo, useRef } from 'preact/hooks';
import type { build, Built } from '../../lib/builder/build.ts';
import type { QueryProblem } from '../../lib/builder/query/refusal.ts';
import type { View } from '../../lib/builder/view.ts';
import { viewText } from '../../lib/client/workspace/built-filters.ts';
import { builtInput } from '../../lib/guide/example.ts';
import type { Outcome } from '../../lib/guide/outcome.ts';
import type { PreviewInput } from '../../lib/preview.ts';
import { useLoaded } from '../hooks/use-loaded.ts';
import { useRun, type LiveRun, type Ran } from '../hooks/use-run.ts';

export interface BuiltRun {
  /** Absent while the query cannot be read, or the writer is loading. */
  built: Built | undefined;
  problem: QueryProblem | undefined;
  /** The last view that could be read. */
  good: Built;
  run: LiveRun;
  shown: Ran;
  /** The list may lag behind the view, and a tapped task is explained by the view that it was run with. */
  shownBuilt: Built;
}

/** What the empty view gives on the sample. It comes with the page, which is then whole before the engine arrives. */
export interface Start {
  built: Built;
  outcome: Outcome;
}

/** The query's reader and the Lua writer are half of the builder, and the empty view needs neither. */
export const loadWriter = (): Promise<{ build: typeof build }> =>
  import('../../lib/builder/build.ts');

const builds = new WeakMap<PreviewInput, Built>();

/** Lists of different `subject`s are not compared. */
export function useBuiltRun(
  view: View,
  ownTodo: string | undefined,
  start: Start,
  subject: string,
): BuiltRun {
  const isAtStart = viewText(view) === viewText(start.built.view);
  const writer = useLoaded(loadWriter, !isAtStart);
  const write = !isAtStart && typeof writer === 'object' ? writer.build : undefined;
  const written = useMemo(() => write?.(view), [write, view]);
  const built = isAtStart ? start.built : written?.built;
  const lastGood = useRef(start.built);
  const good = (lastGood.current = built ?? lastGood.current);

  const firstRun = useMemo(
    () => ({ input: builtInput(start.built), outcome: start.outcome }),
    [start],
  );
  const input = useMemo(() => {
    const fresh = builtInput(good, ownTodo);
    builds.set(fresh, good);
    return fresh;
  }, [good, ownTodo]);
  const isWaiting = !isAtStart && !written;
  const run = useRun(isWaiting ? undefined : input, firstRun, subject);
  const { shown = firstRun } = run;
  const shownBuilt = builds.get(shown.input) ?? start.built;
  return { built, problem: written?.problem, good, run, shown, shownBuilt };
}
