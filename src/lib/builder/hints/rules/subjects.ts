/** What tasks can be sorted or grouped by. Both go into the view, and leave no token. */
import type { SortKey } from '../../../engine/simpletask/sort-keys.ts';
import { isOwnOrder, type Headings, type Order } from '../../view.ts';
import type { Found } from '../rewrite.ts';
import { token, type Token } from '../token.ts';
import { minutesKey } from './extensions.ts';

/** For each subject: its sort key, and its headings. */
const SUBJECTS: Record<string, [sort?: SortKey | 'urgency' | 'soonest', headings?: Headings]> = {
  due: ['by_due_date', 'due'],
  d: ['by_due_date', 'due'],
  w: ['by_due_date', 'agenda'],
  m: ['by_due_date', 'month'],
  t: ['by_threshold_date', { extension: 't' }],
  created: ['by_creation_date', 'created'],
  finished: ['by_completion_date', 'finished'],
  pri: ['by_prio', 'priority'],
  '@': ['by_context', 'list'],
  '+': ['by_project', 'tag'],
  alphabetical: ['alphabetical'],
  urgency: ['urgency', 'agenda'],
  soonest: ['soonest'],
};

const subjectOf = ({ value }: Token): (typeof SUBJECTS)[string] | undefined =>
  Object.hasOwn(SUBJECTS, value.replace('-', '')) ? SUBJECTS[value.replace('-', '')] : undefined;

/** "due date" says more than the "day" or "oldest" beside it. */
export const subjectIn = ({ tokens }: Found): Token =>
  tokens.find(({ kind }) => /^(?:field|priority|set|key)$/.test(kind)) ??
  tokens.find(({ kind }) => kind === 'extreme' || kind === 'unit') ??
  token('priority', 'pri');

export function sortBy(found: Found): Token[] {
  const subject = subjectIn(found);
  const [by = 'number'] = subjectOf(subject) ?? [];
  const reversed =
    // A "descending" priority starts at A, as the app's usual order does.
    (found.the('direction') === 'down' && (by !== 'by_prio' || found.choose(false, true))) ||
    !!found.the('extreme')?.startsWith('-') ||
    /^pri >/.test(found.the('level') ?? '');
  const step = {
    by,
    ...(by === 'number' && {
      extension:
        subject.kind === 'key' || subject.kind === 'field' ? subject.value : minutesKey(found.own),
    }),
    ...(reversed && by !== 'urgency' && by !== 'soonest' && { reversed }),
  } as Order;
  const others = (found.rest.order ?? []).filter(
    (other) => other.by !== by && !(isOwnOrder(other) && isOwnOrder(step)),
  );
  found.rest.order = [...others, step];
  return [];
}

export function groupBy(found: Found): Token[] | undefined {
  const subject = subjectIn(found);
  // "what I finished, by day"
  const meant = subject.value === 'd' && subject.field ? token('field', subject.field) : subject;
  const headings = subjectOf(meant) ? subjectOf(meant)?.[1] : { extension: meant.value };
  if (!headings) return undefined;
  found.rest.groupBy = headings;
  return subject.value === 'finished' ? [token('term', 'done')] : [];
}
