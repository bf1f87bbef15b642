/** Headings and orders that may surprise. */
import { DATE_KEYS, SIGNS, tidy, type Group } from '../../condition.ts';
import { cited } from '../../query/refusal.ts';
import { writeQuery } from '../../query/write-query.ts';
import { DATE_NAMES } from '../../term-words.ts';
import type { View } from '../../view.ts';
import type { Doubt } from './doubt.ts';
import { simplified } from '../simplify.ts';
import type { OwnTasks } from '../own-tasks.ts';
import type { Task } from '../../../engine/todotxt/task.ts';

const DATE_SORTS: Record<string, keyof typeof DATE_KEYS | undefined> = {
  by_due_date: 'due',
  by_threshold_date: 't',
  by_creation_date: 'created',
  by_completion_date: 'finished',
};

/** The app sorts tasks without a date last, so a reversed order has them first. */
export function undatedFirst(
  view: View,
  condition: Group,
  shown?: Task[],
): (Doubt & { dated: Group }) | undefined {
  const [first] = view.order ?? [];
  const key = first && 'reversed' in first && first.reversed && DATE_SORTS[first.by];
  if (!key) return undefined;
  const dated = tidy(simplified({ kind: 'all', of: [condition, { kind: 'has', key }] }));
  const isMixed =
    !shown ||
    (shown.some((task) => task[DATE_KEYS[key]]) && shown.some((task) => !task[DATE_KEYS[key]]));
  if (!isMixed || writeQuery(dated) === writeQuery(simplified(condition))) return undefined;
  return {
    message: `In this reversed order, tasks without a ${DATE_NAMES[key]} come first.`,
    dated,
  };
}

/** The app writes headings in capitals, so two names that differ in case look like one that repeats. */
export function twinHeadings({ groupBy, app }: View, own: OwnTasks): Doubt | undefined {
  if ((groupBy !== 'list' && groupBy !== 'tag') || app?.caseSensitiveSort === false)
    return undefined;
  const names = own.names.filter((name) => name[0] === SIGNS[`${groupBy}s`]);
  const byCapitals = new Map(names.map((name) => [name.toUpperCase(), name]));
  const one = names.find((name) => byCapitals.get(name.toUpperCase()) !== name);
  if (!one) return undefined;
  return {
    message: `In the app, ${cited(one)} and ${cited(byCapitals.get(one.toUpperCase()) ?? '')} are two ${groupBy}s. Each has its own heading.`,
  };
}
