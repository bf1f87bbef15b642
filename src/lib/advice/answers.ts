import type { CallbackName } from '../simpletask/callback-facts.ts';
import type { Answer } from '../simpletask/callbacks.ts';
import type { Evidence } from './rule.ts';

/** What a callback returned for the tasks on screen. Answers about the others are never seen. */
export function answersOnScreen(
  { callbacks, screen }: Evidence,
  name: CallbackName,
  wanted: (answer: Answer) => boolean,
): (Answer & { line: number })[] {
  const answers = callbacks.logs[name]?.answers;
  const found: (Answer & { line: number })[] = [];
  if (!answers) return found;
  for (const { line } of screen.shown) {
    const answer = answers.get(line);
    if (typeof answer === 'object' && wanted(answer)) found.push({ ...answer, line });
  }
  return found;
}

export const linesOf = (answers: { line: number }[]): number[] => answers.map(({ line }) => line);
