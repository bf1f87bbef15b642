/** The order that a view comes down to, once its headings have had their say. */
import { isSortKey } from '../engine/simpletask/sort-keys.ts';
import { mentionsDone, type Group } from './condition.ts';
import { isOwnOrder, type AppOrder, type Headings, type Order, type View } from './view.ts';

export type Step = Order | { by: 'heading'; extension: string };

const HEADING_KEYS: Record<Extract<Headings, string>, AppOrder['by'] | undefined> = {
  none: undefined,
  list: 'by_context',
  tag: 'by_project',
  priority: 'by_prio',
  due: 'by_due_date',
  month: 'by_due_date',
  agenda: 'by_due_date',
  finished: 'by_completion_date',
  created: 'by_creation_date',
};

/** What keeps each heading's tasks together. An order on the same thing decides the order of the headings. */
function forHeadings(groupBy: Headings, order: Order[]): Step[] {
  const own = order.find(isOwnOrder);
  // There is one `onSort`, so the steps that need it must be next to each other.
  if (typeof groupBy === 'object') return [{ by: 'heading', ...groupBy }, ...(own ? [own] : [])];
  const by = HEADING_KEYS[groupBy];
  if (!by) return [];
  if (own?.by === `${groupBy}s`) return [own];
  const key = order.find((step) => step.by === by) ?? { by };
  return own?.by === 'undated' && by === 'by_due_date' ? [own, key] : [key];
}

export const showsDone = (view: View, condition: Group): boolean =>
  !!view.alsoDone || mentionsDone(condition);

export function stepsOf(view: View, condition: Group): Step[] {
  const { groupBy = 'none', order = [] } = view;
  // What is done is not overdue, so the agenda gives it a heading of its own.
  const doneLast: Step[] =
    groupBy === 'agenda' && showsDone(view, condition) ? [{ by: 'completed' }] : [];
  const steps = [...doneLast, ...forHeadings(groupBy, order), ...order].flatMap((step): Step[] =>
    step.by === 'undated'
      ? [step, order.find(({ by }) => by === 'by_due_date') ?? { by: 'by_due_date' }]
      : [step],
  );
  // The config's block sorts by urgency, so only that order is right at the first pick.
  if (view.blocked && steps.length === 0) return [{ by: 'urgency' }];
  const distinct = steps.filter(
    ({ by }, index) => steps.findIndex((step) => step.by === by) === index,
  );
  const end = distinct.findIndex(({ by }) => by === 'file_order');
  return end < 0 ? distinct : distinct.slice(0, end + 1);
}

export const isAppStep = (step: Step): step is AppOrder => isSortKey(step.by);

export const needsConfig = (view: View, steps: Step[]): boolean =>
  !!view.blocked || steps.some(({ by }) => by === 'urgency');

/** What `onSort` must compare. For `blocked` it is the first key, so it also does the app's keys above its own. */
export function stepsInLua(view: View, steps: Step[]): Step[] {
  const own = steps.filter((step) => !isAppStep(step));
  return view.blocked ? steps.slice(0, steps.indexOf(own[own.length - 1]) + 1) : own;
}

/** Whether the order is wrong at the first pick, when only the config's `onSort` is there. */
export function isOrderLate(view: View, steps: Step[]): boolean {
  const inLua = stepsInLua(view, steps);
  return inLua.length > 0 ? inLua.some(({ by }) => by !== 'urgency') : !!view.blocked;
}
