/** Why a view keeps a task or leaves it out, from what `probeScript` printed for it. */
import { showsDone } from './sort-steps.ts';
import {
  isGroup,
  mentionsHidden,
  negated,
  type Condition,
  type Group,
  type Term,
} from './condition.ts';
import { GROUP_WORDS } from './reading.ts';
import { termWords } from './term-words.ts';
import type { View } from './view.ts';

export interface Judged {
  text: string;
  holds: boolean;
  below: Judged[];
  /** The facts about the task that settled it. */
  because: string[];
}

const MOST_REASONS = 3;

/** What a view asks of every task without saying so. These are probed before its own conditions. */
export const unspoken = (view: View, condition: Group): Term[] => [
  ...(showsDone(view, condition) ? [] : [{ kind: 'state', state: 'done', not: true } as const]),
  ...(mentionsHidden(condition) ? [] : [{ kind: 'state', state: 'hidden', not: true } as const]),
];

function judge(condition: Condition, truths: Iterator<boolean, undefined>): Judged {
  if (!isGroup(condition)) {
    const holds = !!truths.next().value;
    return {
      text: termWords(condition),
      holds,
      below: [],
      because: [termWords(holds ? condition : negated(condition))],
    };
  }
  const below = condition.of.map((inner) => judge(inner, truths));
  // One failure settles "all of", and one success the other two.
  const settling = below.filter(({ holds }) => holds === (condition.kind !== 'all'));
  const holds = settling.length > 0 === (condition.kind === 'any');
  const because = (settling.length > 0 ? settling : below).flatMap((inner) => inner.because);
  return { text: `${GROUP_WORDS[condition.kind]}:`, holds, below, because };
}

/** The probe sees one task, so it cannot tell the limit from `blocked` in a view that has both. */
function otherCause({ blocked, limit }: View): string {
  if (!blocked) return 'because of the limit';
  const cause = blocked === 'hide' ? 'it waits for an open task' : 'it is not blocked';
  return `${limit ? 'because of the limit, or ' : ''}because ${cause}`;
}

export function verdictOn(
  view: View,
  condition: Group,
  printed: string,
  isShown: boolean,
): { sentence: string; lines: Judged[] } {
  const truths = printed
    .split('\n')
    .map((line) => line === '1')
    .values();
  const broken = unspoken(view, condition)
    .map((term) => judge(term, truths))
    .filter(({ holds }) => !holds);
  const own = judge(condition, truths);
  const lines = [...broken, ...(condition.kind === 'all' ? own.below : [own])];
  if (!isShown && own.holds && broken.length === 0)
    return {
      sentence: `Left out ${otherCause(view)}. The task does match your conditions.`,
      lines,
    };

  const reasons = [
    ...new Set(broken.length > 0 ? broken.flatMap(({ because }) => because) : own.because),
  ];
  const told =
    reasons.slice(0, MOST_REASONS).join(', and ') +
    (reasons.length > MOST_REASONS ? ', and for more reasons' : '');
  return {
    sentence: told
      ? `${isShown ? 'Shown' : 'Left out'} because it ${told}.`
      : 'Shown because there are no conditions.',
    lines,
  };
}
