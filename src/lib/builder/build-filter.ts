/** The package's way in to the builder. Pages use `build`, and load the hints later. */
import type { SavedFilter } from '../engine/simpletask/filter.ts';
import { readDate } from '../engine/todotxt/dates.ts';
import { build } from './build.ts';
import { hintsFor, type Hint, type HintOptions } from './hints/index.ts';
import * as looseText from './hints/loose-text.ts';
import { readingText } from './reading.ts';
import { isView, type View } from './view.ts';

export interface BuiltFilter {
  /** One entry of saved_filters.txt. Absent if the view is refused. */
  filter?: SavedFilter;
  /** What the filter needs in the Lua config, if anything. */
  config?: string;
  /** The view in plain words. */
  reading?: string;
  problems: Hint[];
  /** What was more likely meant, and what may surprise. */
  hints: Hint[];
}

/** The saved filter that shows a view. A bad query gives `problems`; it never throws. */
export function buildFilter(
  view: View,
  options?: Pick<HintOptions, 'todo' | 'today'>,
): BuiltFilter {
  const { todo, today } = options ?? {};
  const refused = (message: string): BuiltFilter => ({
    problems: [{ message, from: 0, to: 0 }],
    hints: [],
  });
  if (todo !== undefined && typeof todo !== 'string') return refused('`todo` must be text.');
  if (today !== undefined && !readDate(today))
    return refused('`today` must be a date such as `2026-03-20`.');
  const { built, problem } = build(view);
  const { problems, hints } = isView(view)
    ? hintsFor(view, { todo, today, looseText })
    : { problems: [], hints: [] };
  if (!built) return { problems: problems.length > 0 ? problems : [problem], hints };
  const { filter, config, reading } = built;
  return { filter, ...(config && { config }), reading: readingText(reading), problems, hints };
}
