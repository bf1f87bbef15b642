import type { Place, Severity, Source } from '../engine/problem.ts';
import type { ShownProblem } from './outcome.ts';

/** A stretch of text to underline. */
export interface Mark extends Omit<Place, 'source'> {
  severity: Severity;
  cause: string;
}

export const marksIn = (source: Source, problems: ShownProblem[]): Mark[] =>
  problems.flatMap(({ severity, places, explanation }) =>
    places
      .filter((place) => place.source === source)
      .map((place) => ({ ...place, severity, cause: explanation.cause.replaceAll('`', '') })),
  );
