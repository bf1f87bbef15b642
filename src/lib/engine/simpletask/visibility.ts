/** The app's filters, in its order. */
import type { Task } from '../todotxt/task.ts';
import type { Callbacks } from './callbacks.ts';
import type { Settings, TickTab } from './filter.ts';
import { isInFuture, type SortContext } from './sort-keys.ts';

export type Exclusion =
  'completed' | 'future' | 'hidden' | 'blank' | TickTab | 'search' | 'onTextSearch' | 'onFilter';

const NAMES_IN: Record<TickTab, (task: Task) => readonly string[]> = {
  PRIORITIES: (task) => (task.priority ? [task.priority] : []),
  CONTEXTS: (task) => task.lists,
  PROJECTS: (task) => task.tags,
};

/** Gives a function that says why a task is left out, or nothing if it is shown. */
export function exclusionTest(
  settings: Settings,
  context: SortContext,
  callbacks: Callbacks,
): (task: Task) => Exclusion | undefined {
  const tabs = (Object.keys(NAMES_IN) as TickTab[])
    .map((tab) => ({
      tab,
      ticked: new Set(settings.ticks[tab].names),
      inverted: settings.ticks[tab].inverted,
    }))
    .filter(({ ticked }) => ticked.size > 0);
  // Android’s idea of white space, which is wider than desktop Java’s.
  const words = settings.search.toUpperCase().split(/[\t-\r\p{Z}]/u);

  const search = (task: Task): Exclusion | undefined => {
    const answer = callbacks.ask('onTextSearch', task, settings.search);
    if (answer) return answer.truthy ? undefined : 'onTextSearch';
    const line = task.source.toUpperCase();
    return words.every((word) => line.includes(word)) ? undefined : 'search';
  };

  return (task) => {
    if (settings.HIDECOMPLETED && task.completed) return 'completed';
    if (settings.HIDEFUTURE && isInFuture(task, context)) return 'future';
    if (settings.HIDEHIDDEN && task.hidden) return 'hidden';
    if (task.blank) return 'blank';
    for (const { tab, ticked, inverted } of tabs) {
      const names = NAMES_IN[tab](task);
      const matches = names.length === 0 ? ticked.has('-') : names.some((name) => ticked.has(name));
      if (matches === inverted) return tab;
    }
    const unfound = settings.search ? search(task) : undefined;
    if (unfound) return unfound;
    return settings.useScript && callbacks.ask('onFilter', task)?.truthy === false
      ? 'onFilter'
      : undefined;
  };
}
