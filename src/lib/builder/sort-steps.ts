/** The order that a view comes down to, once its headings have had their say. */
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
  const distinct = steps.filter(
    ({ by }, index) => steps.findIndex((step) => step.by === by) === index,
  );
  const end = distinct.findIndex(({ by }) => by === 'file_order');
  return end < 0 ? distinct : distinct.slice(0, end + 1);
}
