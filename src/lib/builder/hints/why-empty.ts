/** Why a view shows no task. */
import { countOf } from '../../engine/problem.ts';
import type { Task } from '../../engine/todotxt/task.ts';
import { isGroup, mentionsHidden, type Condition, type Group } from '../condition.ts';
import { cited } from '../query/refusal.ts';
import { writeQuery } from '../query/write-query.ts';
import { showsDone } from '../sort-steps.ts';
import { termWords } from '../term-words.ts';
import type { View } from '../view.ts';
import { matcher } from './matching.ts';
import type { Context } from './token.ts';

type Facts = Pick<Context, 'own' | 'calendar'>;

/** The tasks that a view looks at: completed and hidden ones only if it asks for them. */
function candidates(view: View, condition: Group, { own }: Facts): Task[] {
  const [withDone, withHidden] = [showsDone(view, condition), mentionsHidden(condition)];
  return own.tasks.filter(
    ({ completed, hidden }) => (withDone || !completed) && (withHidden || !hidden),
  );
}

export const tasksMeeting = (view: View, condition: Group, facts: Facts): Task[] =>
  candidates(view, condition, facts).filter(matcher(condition, facts.calendar));

const words = (part: Condition): string =>
  isGroup(part) ? `matches ${cited(writeQuery(part))}` : termWords(part);

/** For a view whose conditions no task meets. */
export function whyNoneMeets(view: View, condition: Group, facts: Facts): string {
  const { own, calendar } = facts;
  if (own.tasks.length === 0) return 'There are no tasks to show.';
  const leftOut = own.tasks.filter(matcher(condition, calendar));
  if (leftOut.length > 0)
    return leftOut.some(({ hidden }) => !hidden)
      ? 'Only completed tasks match, and they are left out. To see them, add `done`.'
      : 'Only hidden tasks match, and they are left out. To see them, add `hidden`.';
  const tasks = candidates(view, condition, facts);
  const parts = condition.kind === 'all' ? condition.of : [condition];
  const matchers = parts.map((part) => matcher(part, calendar));
  const never = matchers.findIndex((matches) => !tasks.some(matches));
  if (never >= 0)
    return `There is no ${showsDone(view, condition) ? '' : 'open '}task that ${words(parts[never])}.`;
  for (let at = parts.length - 1; at >= 0; at--) {
    const { length } = tasks.filter((task) =>
      matchers.every((matches, other) => other === at || matches(task)),
    );
    if (length > 0)
      return `No task matches all the conditions. Without ${cited(writeQuery(parts[at]))}, ${countOf(length, 'task')} would be shown.`;
  }
  return 'Each condition is true for some task, but no task matches all of them.';
}

/** For a view that shows nothing although tasks meet its conditions. */
export function whyNoneShown({ blocked, limit }: View): string {
  if (blocked)
    return `Some tasks match the conditions, but ${blocked === 'only' ? 'none of them is' : 'all of them are'} blocked.`;
  return limit?.onePer
    ? `One task is shown for each ${limit.onePer}. But the tasks that match have no ${limit.onePer}.`
    : 'No task matches the conditions.';
}
