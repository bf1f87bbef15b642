/** Conditions that are joined by "and", although no task can meet both. */
import { isGroup, negated, termsOf, type Condition, type Group } from '../../condition.ts';
import { cited } from '../../query/refusal.ts';
import { writeQuery } from '../../query/write-query.ts';
import type { Calendar, Range } from '../calendar.ts';
import type { Doubt } from './doubt.ts';
import { subjectOf } from '../simplify.ts';
import { limitsOf, matcher } from '../matching.ts';
import type { Context } from '../token.ts';

/** Days from today on which to compare: every weekday, and both ends of a month. */
const DAYS = Array.from({ length: 16 }, (_, at) => at * 2);
const EVERYTHING: Range = [-Infinity, Infinity];

function rangesOf(condition: Condition, calendar: Calendar): Range[] {
  if (isGroup(condition))
    return condition.kind === 'any'
      ? condition.of.flatMap((part) => rangesOf(part, calendar))
      : [EVERYTHING];
  const isOpen = condition.not || ('operator' in condition && condition.operator === '!=');
  return [(!isOpen && limitsOf(condition, calendar)?.[1]) || EVERYTHING];
}

const isMissing = (one: Condition): boolean =>
  !isGroup(one) &&
  !!one.not &&
  (one.kind === 'has' || (one.kind === 'priorities' && one.from + one.to === 'AZ'));
const isWanted = (one: Condition): boolean =>
  termsOf(one).every((term) => !term.not) && !(isGroup(one) && one.kind === 'none');

/** The words that say why two conditions on one subject clash, if they do. */
function clash(a: Condition, b: Condition, { calendar, own }: Context): string | undefined {
  if (new Set([...termsOf(a), ...termsOf(b)].map(subjectOf)).size > 1) return undefined;
  if (a.kind === 'state' && writeQuery(negated(a)) === writeQuery(b)) return 'can match';
  if ((isMissing(a) && isWanted(b)) || (isMissing(b) && isWanted(a))) return 'can match';
  if (!isWanted(a) || !isWanted(b)) return undefined;
  if (!isGroup(a) && !isGroup(b)) {
    if (a.kind === 'value' && b.kind === 'value')
      return a.operator + b.operator === '==' && a.value !== b.value ? 'can match' : undefined;
    if (a.kind === 'name' && b.kind === 'name') {
      const [hasA, hasB] = [a, b].map((one) => matcher(one, calendar));
      const isApart =
        own.tasks.some(hasA) &&
        own.tasks.some(hasB) &&
        !own.tasks.some((task) => hasA(task) && hasB(task));
      return a.set === b.set && isApart ? 'has' : undefined;
    }
  }
  const canMeet = DAYS.some((days) => {
    const [left, right] = [a, b].map((one) =>
      rangesOf(one, { ...calendar, today: calendar.today + days }),
    );
    return left.some(([low, high]) => right.some(([first, last]) => low <= last && first <= high));
  });
  return canMeet ? undefined : 'can match';
}

const MOST_CONDITIONS = 12;

/** With "or" between the conditions that clash. Adds a doubt for each clash. */
export function withoutClashes(condition: Condition, context: Context, doubts: Doubt[]): Condition {
  if (!isGroup(condition)) return condition;
  const parts = condition.of.map((part) => withoutClashes(part, context, doubts));
  if (condition.kind !== 'all' || parts.length > MOST_CONDITIONS)
    return { ...condition, of: parts };
  const choices: Group[] = [];
  for (const part of parts) {
    const earlier = choices.find(({ of }) => {
      const other = of[of.length - 1];
      const verb = clash(other, part, context);
      if (verb)
        doubts.push({
          message: `No task ${verb} both ${cited(writeQuery(other))} and ${cited(writeQuery(part))}. To see both kinds of task, join the two with \`or\`.`,
          isFixed: true,
        });
      return verb;
    });
    if (earlier) earlier.of.push(part);
    else choices.push({ kind: 'any', of: [part] });
  }
  return { kind: 'all', of: choices };
}
