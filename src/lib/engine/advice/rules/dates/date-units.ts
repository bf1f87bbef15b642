import { valueGivenTo } from '../../../code/variables.ts';
import { thousands } from '../../../limits.ts';
import type { Node } from '../../../lua/tree.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { isMoment } from '../../trial/profile.ts';

const DAY = 86_400;
/** A helper may call itself. */
const DEEPEST = 8;
type Told = Pick<Finding, 'cause' | 'remedy' | 'fix'>;

function isDuration(evidence: Evidence, given: Node, depth = 0): boolean {
  const { flow, trial } = evidence;
  const own = flow.variables.resolved(given);
  const node = flow.variables.resolved(flow.onlyAnswerOf(own) ?? own);
  const call = flow.callBehind(node);
  if (/^math\.(?:abs|floor|ceil)$/.test(call?.name ?? ''))
    return !!call?.args[0] && depth < DEEPEST && isDuration(evidence, call.args[0], depth + 1);
  const parts =
    call?.name === 'os.difftime'
      ? call.args
      : node.type === 'BinaryExpression' && node.operator === '-'
        ? node.children
        : [];
  return parts.length === 2 && parts.every((part) => trial.profile.holdsMoments(part));
}

function isInDays(evidence: Evidence, given: Node): boolean {
  const node = evidence.flow.variables.resolved(given);
  const call = evidence.flow.callBehind(node);
  if (call?.name.startsWith('math.')) return !!call.args[0] && isInDays(evidence, call.args[0]);
  return (
    node.type === 'BinaryExpression' &&
    node.operator === '/' &&
    evidence.trial.profile.constantOf(node.right as Node) === DAY &&
    isDuration(evidence, node.left as Node)
  );
}

/** What is wrong with an amount that should be seconds. Whole minutes and hours may well be meant. */
function ofAmount({ code, flow, trial }: Evidence, node: Node, smallest: number): Told | undefined {
  const amount = trial.profile.constantOf(node);
  if (typeof amount !== 'number' || flow.dependsOnTask(node)) return undefined;
  const size = Math.abs(amount);
  const meant =
    size >= smallest &&
    size <= 366 &&
    !(size % 60 === 0 && code.text(node).includes('60')) &&
    size !== 59
      ? 'days'
      : size >= 1000 * DAY && size % (1000 * DAY) === 0 && size < 1e12 && !isMoment(size)
        ? 'milliseconds'
        : undefined;
  if (meant === 'days')
    return {
      cause: `Dates are in seconds, so ${code.quote(node)} is ${size} second${size === 1 ? '' : 's'} and not days.`,
      remedy: 'A day has 86400 seconds, so multiply by that.',
    };
  if (
    meant ||
    (size % (1000 * DAY) === 0 && /\b1000\b/.test(code.text(flow.variables.resolved(node))))
  )
    return {
      cause: `Dates are in seconds, not milliseconds, so ${code.quote(node)} is ${thousands(size / DAY)} days.`,
      remedy: 'Leave out the factor 1000. A day has 86400 seconds.',
    };
  const isShortOfAFactor =
    size > 0 && size % 3600 !== 0 && [1440, 84_600, 8640].some((day) => size % day === 0);
  return isShortOfAFactor
    ? {
        cause: `${code.quote(node)} is ${thousands(size)} seconds, which is no whole number of days.`,
        remedy: 'A day has 24 * 60 * 60 = 86400 seconds.',
      }
    : undefined;
}

function ofBound({ code, flow, trial }: Evidence, side: Node, other: Node): Told | undefined {
  const bound = trial.profile.constantOf(other);
  const isClock = flow.callBehind(other)?.name === 'os.clock';
  // 0 and huge numbers stand for "no date".
  const isOff =
    typeof bound === 'number' &&
    !isMoment(bound) &&
    ((bound > 1 && bound < 1e8) || (bound > 1e12 && bound < 4e12));
  if (!trial.profile.holdsMoments(side) || !(isClock || isOff) || flow.dependsOnTask(other))
    return undefined;
  const isBareDate = /^\d{4}-\d\d?-\d\d?$/.test(code.text(flow.variables.resolved(other)));
  return {
    cause: `${code.quote(side)} is in seconds since 1970, about 1,800,000,000. ${code.quote(other)} is ${isClock ? 'the time that the app has run' : `${isBareDate ? 'a subtraction, which gives ' : ''}${bound}`}.`,
    remedy:
      'Compare it with `os.time()`, or with a day from `os.time{ year = …, month = …, day = …, hour = 0 }`.',
  };
}

export const dateUnits: Rule = {
  id: 'date-units',
  lesson: 'learn/dates/#counting-days',
  *check(evidence) {
    const { code, flow, trial } = evidence;
    const found = (node: Node, told: Told | undefined): Finding[] =>
      told
        ? [
            {
              ...told,
              effect: 'On the phone the bound falls on quite another day than you mean.',
              places: [code.place(node)],
              covers: code.place(node),
            },
          ]
        : [];

    for (const node of code.all('BinaryExpression')) {
      const [left, right] = node.children;
      // A second more or less than a midnight is a way to move a bound.
      const shifts = (moment: Node, amount: Node): Finding[] =>
        trial.profile.holdsMoments(moment)
          ? found(
              node,
              ofAmount(
                evidence,
                amount,
                flow.callBehind(moment)?.name === 'os.time' &&
                  flow.callBehind(moment)?.args.length === 0
                  ? 1
                  : 2,
              ),
            )
          : [];
      if (node.operator === '+' || node.operator === '-')
        yield* [...shifts(left, right), ...(node.operator === '+' ? shifts(right, left) : [])];
      if (
        node.operator === '/' &&
        trial.profile.holdsMoments(left) &&
        trial.profile.constantOf(right) === 1000
      )
        yield {
          cause: `${code.quote(left)} is in seconds already, not in milliseconds.`,
          effect: 'On the phone this makes it a day in January 1970.',
          remedy: 'Leave out the division by 1000.',
          places: [code.place(node)],
          covers: code.place(node),
          fix: left.from === node.from ? code.replace(node, code.text(left)) : undefined,
        };
      const divisor =
        node.operator === '/' && isDuration(evidence, left)
          ? trial.profile.constantOf(right)
          : undefined;
      if (typeof divisor === 'number' && divisor > 366)
        yield* found(node, ofAmount(evidence, right, 2));
    }
    for (const { name, writes } of flow.variables.all) {
      const value =
        /^days|days?$|days?_?(?:left|late|old|ago)/i.test(name) && writes.length === 1
          ? valueGivenTo(writes[0])
          : undefined;
      if (value && isDuration(evidence, value))
        yield {
          cause: `\`${name}\` is given a number of seconds, not of days.`,
          effect: 'On the phone it is 86400 times too large.',
          remedy: 'Divide it by 86400.',
          places: [code.place(value)],
          isSymptom: true,
        };
    }
    for (const { node, side, other } of comparisonsIn(evidence)) {
      const bound = trial.profile.constantOf(other);
      if (isDuration(evidence, side)) yield* found(node, ofAmount(evidence, other, 1));
      else if (isInDays(evidence, side) && typeof bound === 'number' && Math.abs(bound) >= DAY)
        yield* found(node, {
          cause: `${code.quote(side)} is in days, and ${code.quote(other)} is in seconds.`,
          remedy: 'Compare it with a plain number of days.',
        });
      else yield* found(node, ofBound(evidence, side, other));
    }
  },
};
