/** How the app words the dates under a row. */
import { readDate } from '../todotxt/dates.ts';
import type { TaskRow } from './rows.ts';

const UNITS = [
  ['year', 365],
  ['month', 31],
  ['week', 7],
] as const;
const NEAR = ['tomorrow', 'today', 'yesterday'];

/** Undefined for a day that does not exist. */
function relative(date: string, today: string): string | undefined {
  if (!readDate(date)) return undefined;
  const daysAgo = Math.round((Date.parse(today) - Date.parse(date)) / 86_400_000);
  for (const [unit, days] of UNITS) {
    const count = Math.floor(daysAgo / days);
    if (count > 0) return count === 1 ? `last ${unit}` : `${count} ${unit}s ago`;
  }
  return daysAgo > 1 ? `${daysAgo} days ago` : (NEAR[daysAgo + 1] ?? date);
}

export type DateWords = Partial<Record<'created' | 'due' | 'threshold', string>>;

/** For a day that does not exist, the app drops a due date and writes "null" for the others. */
export function dateWords({ created, due, threshold }: TaskRow, today: string): DateWords {
  const [age, dueIn, starts] = [created, due, threshold].map(
    (date) => date && relative(date, today),
  );
  return {
    ...(created && { created: age ?? 'null' }),
    ...(dueIn && { due: `Due: ${dueIn}` }),
    ...(threshold && { threshold: starts ? `T: ${starts}` : 'null' }),
  };
}
