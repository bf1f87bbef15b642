/** The two problems that leave no list to show. */
import type { LimitExceeded, LimitName } from '../limits.ts';
import type { Place, Problem } from '../problem.ts';
import type { RuleFacts } from './rule.ts';
import { toProblem } from './merge-findings.ts';

export const LIMIT: RuleFacts = {
  id: 'limit',
  lesson: 'reference/lua-on-the-phone/#limits',
};

export const BAD_INPUT: RuleFacts = {
  id: 'bad-input',
  lesson: 'learn/dates/#seconds-against-text',
};

const FREEZES = 'The phone has no limit like this. The app would stop responding, or close.';
const ADVICE: Record<LimitName, [effect: string, remedy: string]> = {
  time: [FREEZES, 'Look for an endless loop, or a pattern with many `.*` or `.-` in a row.'],
  clock: ['The script may still be right.', 'Close other apps and tabs, then run it again.'],
  depth: [FREEZES, 'Look for a function that calls itself and never stops.'],
  memory: [FREEZES, 'Look for a table or a text that never stops growing.'],
  output: [FREEZES, 'Print, log or return less.'],
  size: ['Nothing was run.', 'Try a smaller file.'],
};

export function limitProblem({ limit, message }: LimitExceeded, place?: Place): Problem {
  const [effect, remedy] = ADVICE[limit];
  return toProblem(LIMIT, {
    severity: 'error',
    cause: `The run was stopped: ${message}.`,
    effect,
    remedy,
    places: [place],
  });
}

export const badInputProblem = (cause: string, remedy: string): Problem =>
  toProblem(BAD_INPUT, { severity: 'error', cause, effect: 'Nothing was run.', remedy });
