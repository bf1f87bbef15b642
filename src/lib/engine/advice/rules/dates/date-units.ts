import { valueGivenTo } from '../../../code/variables.ts';
import type { Node, NodeOf } from '../../../lua/tree.ts';
import { fixOf, operand, replaced } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule, Told } from '../../rule.ts';
import { isMoment } from '../../trial/profile.ts';
import { DAY, durationBehind, isInDays, ofAmount, withoutMilliseconds } from './amounts.ts';
import { isNow } from './date-forms.ts';

function ofBound(evidence: Evidence, side: Node, other: Node): Told | undefined {
  const { code, flow, trial } = evidence;
  const bound = trial.profile.constantOf(other);
  const written = flow.variables.resolved(other);
  const isClock = flow.callBehind(other)?.name === 'os.clock';
  // 0 and huge numbers stand for "no date".
  const isOff =
    typeof bound === 'number' &&
    !isMoment(bound) &&
    ((bound > 1 && bound < 1e8) || (bound > 1e12 && bound < 4e12));
  if (!trial.profile.holdsMoments(side) || !(isClock || isOff) || flow.dependsOnTask(other))
    return undefined;
  const [, year, month, day] = (/^(20\d\d)-(\d\d?)-(\d\d?)$/.exec(code.text(written)) ?? []).map(
    Number,
  );
  return {
    cause: `${code.quote(side)} is in seconds since 1970, about 1,800,000,000, but ${code.quote(other)} is ${isClock ? 'the time that the app has run' : `the number ${bound}`}.`,
    remedy:
      'Compare it with `os.time()`, or with a day from `os.time{ year = …, month = …, day = …, hour = 0 }`.',
    fix: isClock
      ? fixOf('Use `os.time()`', code.edit(written, 'os.time()'))
      : year
        ? fixOf(
            'Write it as a date in seconds',
            code.edit(
              written,
              `os.time{ year = ${year}, month = ${month}, day = ${day}, hour = 0 }`,
            ),
          )
        : /^20\d\d[01]\d[0-3]\d$/.test(String(bound))
          ? fixOf(
              'Write both dates as one number',
              code.edit(side, `tonumber(os.date("%Y%m%d", ${code.text(side)}))`),
            )
          : withoutMilliseconds(evidence, other),
  };
}

function ofArithmetic(evidence: Evidence, node: NodeOf<'BinaryExpression'>): Told | undefined {
  const {
    code,
    trial: { profile },
  } = evidence;
  const [left, right] = node.children;
  // A second more or less than a midnight is a way to move a bound.
  const ofShift = (moment: Node, amount: Node): Told | undefined =>
    profile.holdsMoments(moment)
      ? ofAmount(evidence, amount, isNow(evidence, moment) ? 1 : 2)
      : undefined;
  if (node.operator === '+') return ofShift(left, right) ?? ofShift(right, left);
  if (node.operator === '-') {
    const [date, divisor] =
      right.type === 'BinaryExpression' && right.operator === '/' ? right.children : [];
    return divisor &&
      profile.holdsMoments(left) &&
      profile.holdsMoments(date) &&
      profile.constantOf(divisor) === DAY
      ? {
          cause: `Lua divides before it subtracts, so ${code.quote(node)} is not a number of days.`,
          remedy: 'Put parentheses around the subtraction.',
          fix: fixOf(
            'Subtract first',
            code.edit(
              node,
              `(${code.text(left)} - ${code.text(date)}) / ${operand(code, divisor)}`,
            ),
          ),
        }
      : ofShift(left, right);
  }
  const divisor = node.operator === '/' ? profile.constantOf(right) : undefined;
  if (divisor === 1000 && profile.holdsMoments(left))
    return {
      cause: `${code.quote(left)} is in seconds already, not in milliseconds.`,
      remedy: 'Remove the division by 1000.',
      fix: fixOf('Remove the division by 1000', code.edit(node, operand(code, left))),
    };
  return Number(divisor) > 366 && durationBehind(evidence, left)
    ? ofAmount(evidence, right, 2)
    : undefined;
}

function ofComparison(evidence: Evidence, side: Node, other: Node): Told | undefined {
  const { code, trial } = evidence;
  const bound = Number(trial.profile.constantOf(other));
  if (durationBehind(evidence, side)) return ofAmount(evidence, other, 1);
  if (!isInDays(evidence, side) || !(Math.abs(bound) >= DAY)) return ofBound(evidence, side, other);
  return {
    cause: `${code.quote(side)} is in days, but ${code.quote(other)} is in seconds.`,
    remedy: 'Compare it with a plain number of days.',
    fix: fixOf(
      'Compare with a number of days',
      bound % DAY === 0 && code.edit(other, String(bound / DAY)),
    ),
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
              effect: 'On the phone that is the wrong day.',
              places: [code.place(node)],
              covers: code.place(node),
            },
          ]
        : [];
    for (const node of code.all('BinaryExpression'))
      yield* found(node, ofArithmetic(evidence, node));

    const misnamed = new Set<Node>();
    for (const { name, writes, reads } of flow.variables.all) {
      const value =
        /^days|days?$|days?_?(?:left|late|old|ago)/i.test(name) &&
        writes.length === 1 &&
        valueGivenTo(writes[0]);
      const duration = value && durationBehind(evidence, value);
      // Code that goes on to use it as seconds has only a poor name.
      if (
        !duration ||
        reads.some(
          ({ parent }) =>
            parent?.type === 'BinaryExpression' &&
            parent.children.some(
              (other) => Math.abs(Number(trial.profile.constantOf(other))) >= 3600,
            ),
        )
      )
        continue;
      misnamed.add(duration);
      yield {
        cause: `\`${name}\` gets a number of seconds, not of days.`,
        effect: 'On the phone it is 86400 times too large.',
        remedy: 'Divide it by 86400.',
        places: [code.place(value)],
        fix: fixOf(
          'Change the seconds to days',
          replaced(code, duration, `${operand(code, duration)} / 86400`, '/'),
        ),
      };
    }
    for (const { node, side, other } of comparisonsIn(evidence))
      if (!misnamed.has(durationBehind(evidence, side) as Node))
        yield* found(node, ofComparison(evidence, side, other));
  },
};
