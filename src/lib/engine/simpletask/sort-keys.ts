/** The twelve lines of the Sort tab, in the app's default order. */
import type { Task } from '../todotxt/task.ts';

export interface SortContext {
  /** `yyyy-mm-dd` */
  today: string;
  createIsThreshold: boolean;
  caseSensitive: boolean;
}

export interface SortKeyFacts {
  label: string;
  compares: string;
  /** Absent for the two keys that do not look at the task. */
  key?(task: Task, context: SortContext): string;
  heads?: string;
  heading?(task: Task, context: SortContext): string;
}

/** Sorts after every date and every priority. */
const LAST = '~';
const NO_HEADING = 'None';

const thresholdOf = (task: Task, { createIsThreshold }: SortContext): string | undefined =>
  task.threshold ?? (createIsThreshold ? task.createdate : undefined);

export const isInFuture = (task: Task, context: SortContext): boolean =>
  (thresholdOf(task, context) ?? '') > context.today;

type Reader = (task: Task, context: SortContext) => string | undefined;

const byDate = (label: string, read: Reader): SortKeyFacts => ({
  label,
  compares: 'The earliest date comes first. Tasks without this date come last',
  key: (task, context) => read(task, context) ?? LAST,
});

const byHeadedDate = (label: string, read: Reader): SortKeyFacts => ({
  ...byDate(label, read),
  heads: `the date, or “${NO_HEADING}”`,
  heading: (task, context) => read(task, context) ?? NO_HEADING,
});

function firstName(names: readonly string[], { caseSensitive }: SortContext): string {
  return (caseSensitive ? names : names.map((name) => name.toLowerCase()).sort())[0] ?? '';
}

const byName = (label: string, set: 'lists' | 'tags'): SortKeyFacts => ({
  label,
  compares: `Sorts by the name of the ${label.toLowerCase()}. If a task has several, the app uses the name that sorts first. Tasks without a ${label.toLowerCase()} come first`,
  key: (task, context) => firstName(task[set], context),
  heads: `that ${label.toLowerCase()}, or “${NO_HEADING}”`,
  heading: (task) => task[set][0] ?? NO_HEADING,
});

const KEYS = {
  completed: {
    label: 'Completed',
    compares: 'Open tasks come first',
    key: (task) => (task.completed ? '1' : '0'),
  },
  by_context: byName('List', 'lists'),
  by_prio: {
    label: 'Priority',
    compares: 'From A to Z. Tasks without a priority come last',
    key: (task) => task.priority ?? LAST,
    heads: 'the letter, or `-`',
    heading: (task) => task.priority ?? '-',
  },
  alphabetical: {
    label: 'Alphabetical',
    compares: 'Sorts by `f.text`. Capitals come before lower case',
    key: ({ text }, { caseSensitive }) => (caseSensitive ? text : text.toLowerCase()),
  },
  file_order: {
    label: 'File Order (unsorted)',
    compares: 'Sorts by the position in the file. The app ignores all lines below this line',
  },
  by_project: byName('Tag', 'tags'),
  by_creation_date: byDate('Creation Date', (task) => task.createdate),
  in_future: {
    label: 'Threshold date in future',
    compares: 'Tasks with a threshold date in the future come last',
    key: (task, context) => (isInFuture(task, context) ? '1' : '0'),
  },
  by_due_date: byHeadedDate('Due Date', (task) => task.due),
  by_threshold_date: byHeadedDate('Threshold Date', thresholdOf),
  by_completion_date: byDate('Completion Date', (task) => task.completiondate),
  by_lua: { label: 'Lua Script', compares: 'Sorts by the text that `onSort` returns' },
} satisfies Record<string, SortKeyFacts>;

export type SortKey = keyof typeof KEYS;
export const SORT_KEYS: Record<SortKey, SortKeyFacts> = KEYS;
export const isSortKey = (name: string): name is SortKey => Object.hasOwn(SORT_KEYS, name);
