import { useMemo } from 'preact/hooks';
import type { Source } from '../../lib/engine/problem.ts';
import { marksIn, type Mark } from '../../lib/guide/marks.ts';
import type { LiveRun } from '../hooks/use-run.ts';

/** The underlines for one editor. Undefined while the run is of an older text. */
export const useMarks = ({ isCurrent, latest }: LiveRun, source: Source): Mark[] | undefined =>
  useMemo(
    () => (isCurrent && latest ? marksIn(source, latest.outcome.problems) : undefined),
    [latest, isCurrent, source],
  );
