/** Mistakes with the parts of `os.date("*t")`. */
import { baseOf, type Node } from '../../../lua/tree.ts';
import type { Sided } from '../../find-comparisons.ts';
import type { Evidence, Told } from '../../rule.ts';
import { formatOf } from './formats.ts';

export const CLOCK_RANGES: Record<string, [number, number]> = {
  year: [1970, 9999],
  month: [1, 12],
  day: [1, 31],
  hour: [0, 23],
  min: [0, 59],
  sec: [0, 59],
  wday: [1, 7],
  yday: [1, 366],
};

/** The day of the month plus one is no date at the month's end. */
export function ofDayArithmetic(evidence: Evidence, { side, other }: Sided): Told | undefined {
  const { code, flow } = evidence;
  const isDay = (given: Node): boolean => {
    const node = flow.variables.resolved(
      flow.callBehind(given)?.name === 'tonumber'
        ? (flow.callBehind(given)?.args[0] ?? given)
        : given,
    );
    return (
      formatOf(evidence, node) === '%d' ||
      (code.keyOf(node) === 'day' && formatOf(evidence, baseOf(node)) === '*t')
    );
  };
  const sum = flow.variables.resolved(other);
  return isDay(side) &&
    sum.type === 'BinaryExpression' &&
    /^[-+]$/.test(sum.operator) &&
    isDay(sum.left as Node)
    ? {
        cause: `${code.quote(sum)} is only a day of the month. It matches in every month, and it is wrong at the end of a month.`,
        remedy: 'Make a whole date with `os.time{…}`, and compare that.',
      }
    : undefined;
}

export function ofClockField(
  evidence: Evidence,
  { side, other, isEquality }: Sided,
): Told | undefined {
  const node = evidence.flow.variables.resolved(side);
  const key = evidence.code.keyOf(node) ?? '';
  const number = evidence.trial.profile.constantOf(other);
  if (
    !isEquality ||
    formatOf(evidence, baseOf(node)) !== '*t' ||
    !Object.hasOwn(CLOCK_RANGES, key) ||
    typeof number !== 'number'
  )
    return undefined;
  const [least, most] = CLOCK_RANGES[key];
  return other.type !== 'NumericLiteral' || (number >= least && number <= most)
    ? undefined
    : {
        cause: `\`${key}\` goes from ${least} to ${most}, so it is never ${number}.`,
        remedy: key === 'wday' ? 'Sunday is 1 and Saturday is 7.' : 'Use a number in that range.',
      };
}
