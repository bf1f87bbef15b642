/** From a view to everything that is made of it. */
import { exportedFilter } from '../engine/simpletask/filter-export.ts';
import type { SavedFilter } from '../engine/simpletask/filter.ts';
import { writeSorts } from '../engine/simpletask/sort-order.ts';
import { isOrderLate, needsConfig, showsDone, stepsOf } from './sort-steps.ts';
import { writeComment } from './comment.ts';
import { mentionsHidden, type Group } from './condition.ts';
import { CONFIG_BLOCK } from './config-block.ts';
import { sortsOf } from './lua/on-sort.ts';
import type { Part } from './lua/part.ts';
import { codeOf, scriptParts } from './lua/script.ts';
import { readQuery } from './query/read-query.ts';
import type { QueryProblem } from './query/refusal.ts';
import { readingOf, type Reading } from './reading.ts';
import { compact, viewFault, type View } from './view.ts';

export interface Built {
  view: View;
  condition: Group;
  reading: Reading;
  /** The script is the comment, then the parts. */
  comment: string;
  parts: Part[];
  script: string;
  filter: SavedFilter;
  /** The block to paste once into the Lua config, if the view needs it. It is the same for every view. */
  config?: string;
  /** The app gives the order only from the second refresh. With a limit, that changes which tasks it shows. */
  isOrderLate: boolean;
}

export function build(
  given: View,
): { built: Built; problem?: undefined } | { built?: undefined; problem: QueryProblem } {
  const fault = viewFault(given);
  if (fault) return { problem: { message: fault, from: 0, to: 0 } };
  const view = compact(given);
  const { condition, problem } = readQuery(view.query);
  if (problem) return { problem };

  const parts = scriptParts(view, condition);
  const comment = writeComment(view, codeOf(parts));
  const script = `${comment}\n\n${codeOf(parts)}`;
  const steps = stepsOf(view, condition);
  const SORTS = writeSorts(sortsOf(view, steps, showsDone(view, condition)));
  const filter = exportedFilter({ HIDEHIDDEN: !mentionsHidden(condition), SORTS }, script);
  return {
    built: {
      view,
      condition,
      reading: readingOf(view, condition),
      comment,
      parts,
      script,
      filter,
      ...(needsConfig(view, steps) && { config: CONFIG_BLOCK }),
      isOrderLate: isOrderLate(view, steps),
    },
  };
}
