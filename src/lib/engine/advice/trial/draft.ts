/** A made-up task, as the choices that were made for it. */

/** By slot. A date is kept as `{days}` from today, so that a draft can be tried on another day. */
export type Draft = Readonly<Record<string, string>>;

const PLAIN_TEXT = 'Buy stamps';
export const IMPOSSIBLE_DATE = '2026-02-30';

export const inDays = (days: number): string => `{${days}}`;

export const daysBetween = (from: string, to: string): number =>
  Math.round((Date.parse(to) - Date.parse(from)) / 86_400_000);

export function lineOf(
  { done, priority, created, text = PLAIN_TEXT, ...words }: Draft,
  today: string,
): string {
  // A creation date straight after a bare `x` would be read as the completion date.
  const front = done ? [done, done !== 'x' && created, priority] : [priority, created];
  return [...front, text, ...Object.values(words)]
    .filter(Boolean)
    .join(' ')
    .replace(/\{(-?\d{1,5})\}/g, (_, days: string) =>
      new Date(Date.parse(today) + Number(days) * 86_400_000).toISOString().slice(0, 10),
    );
}
