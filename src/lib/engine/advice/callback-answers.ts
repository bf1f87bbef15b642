import type { CallbackName } from '../simpletask/callback-facts.ts';
import type { Answer } from '../simpletask/callbacks.ts';
import type { Evidence } from './rule.ts';

/** What a callback returned for the tasks on screen, in file order. Answers about the others are never seen. */
export function answersOnScreen(
  { callbacks, screen }: Evidence,
  name: CallbackName,
  wanted: (answer: Answer) => boolean,
): (Answer & { line: number })[] {
  const found: (Answer & { line: number })[] = [];
  callbacks.logs[name]?.answers.forEach((answer, line) => {
    if (typeof answer === 'object' && wanted(answer)) found.push({ ...answer, line });
  });
  const shown = new Set(found.length > 0 ? linesOf(screen.shown) : []);
  return found.filter(({ line }) => shown.has(line));
}

export const linesOf = (answers: { line: number }[]): number[] => answers.map(({ line }) => line);
