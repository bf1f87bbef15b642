/** Lengths of time: which are seconds, and which were meant as days. */
import { thousands } from '../../../limits.ts';
import { operandsOf, type Node, type NodeOf } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, operand, replaced } from '../../edits.ts';
import type { Evidence, Told } from '../../rule.ts';
import { isMoment } from '../../trial/profile.ts';

export const DAY = 86_400;
/** A helper may call itself. */
const DEEPEST = 8;
const MISTYPED_DAYS = [84_600, 8640];

/** The subtraction of two dates that gives a node its value. */
export function durationBehind(
  evidence: Evidence,
  given: Node | undefined,
  depth = 0,
): Node | undefined {
  const { flow, trial } = evidence;
  if (!given || depth > DEEPEST) return undefined;
  const own = flow.variables.resolved(given);
  const node = flow.variables.resolved(flow.onlyAnswerOf(own) ?? own);
  // In `f.due and f.due - now or nil` the other parts are for a task with no date.
  if (node.type === 'LogicalExpression')
    return operandsOf(node)
      .map((part) => durationBehind(evidence, part, depth + 1))
      .find(Boolean);
  const call = flow.callBehind(node);
  if (/^math\.(?:abs|floor|ceil)$/.test(call?.name ?? ''))
    return durationBehind(evidence, call?.args[0], depth + 1);
  const parts =
    call?.name === 'os.difftime'
      ? call.args
      : node.type === 'BinaryExpression' && node.operator === '-'
        ? node.children
        : [];
  return parts.length === 2 && parts.every((part) => trial.profile.holdsMoments(part))
    ? node
    : undefined;
}

export function isInDays(evidence: Evidence, given: Node): boolean {
  const node = evidence.flow.variables.resolved(given);
  const call = evidence.flow.callBehind(node);
  if (call?.name.startsWith('math.')) return !!call.args[0] && isInDays(evidence, call.args[0]);
  return (
    node.type === 'BinaryExpression' &&
    node.operator === '/' &&
    evidence.trial.profile.constantOf(node.right as Node) === DAY &&
    !!durationBehind(evidence, node.left as Node)
  );
}

const numbersIn = ({ flow }: Evidence, node: Node): NodeOf<'NumericLiteral'>[] =>
  [...flow.sourcesOf(node)].filter((source) => source.type === 'NumericLiteral');

export function withoutMilliseconds(evidence: Evidence, node: Node): Fix | undefined {
  const { code } = evidence;
  const edits = numbersIn(evidence, node).flatMap((number) => {
    const product = number.parent as Node;
    if (number.value > 0 && number.value % 3_600_000 === 0)
      return code.edit(number, String(number.value / 1000));
    return number.value === 1000
      ? code.edit(product, code.text(product).replace(/^1000\s*\*\s*|\s*\*\s*1000$/, ''))
      : [];
  });
  return fixOf('Count in seconds, not in milliseconds', edits);
}

/** What is wrong with an amount that should be seconds. Whole minutes and hours may well be meant. */
export function ofAmount(evidence: Evidence, node: Node, smallest: number): Told | undefined {
  const { code, flow, trial } = evidence;
  // A helper such as `inDays(n)` gets several numbers, and the largest says most.
  const isParameter = flow.variables.of(node)?.declaration?.parent?.type === 'FunctionDeclaration';
  const amount = isParameter
    ? trial.profile.valuesOf(node).sort((a, b) => Math.abs(Number(b)) - Math.abs(Number(a)))[0]
    : trial.profile.constantOf(node);
  if (typeof amount !== 'number' || amount === 0 || flow.dependsOnTask(node)) return undefined;
  const size = Math.abs(amount);
  const numbers = numbersIn(evidence, node);
  const hasFactor = (factor: number): boolean =>
    numbers.length > 1 && numbers.some(({ value }) => value === factor);
  const times = (factor: number): Fix | undefined =>
    fixOf(
      'Change the days to seconds',
      !/hour|minute/i.test(code.text(node)) &&
        replaced(
          code,
          node,
          `${/^[\w *]+$/.test(code.text(node)) ? code.text(node) : operand(code, node)} * ${factor}`,
          '*',
        ),
    );

  if (
    size >= smallest &&
    size <= 366 &&
    !(size % 60 === 0 && code.text(node).includes('60')) &&
    size !== 59
  )
    return {
      cause: `Dates are in seconds, so ${code.quote(node)} means ${size} second${size === 1 ? '' : 's'}, not days.`,
      remedy: 'A day has 86400 seconds, so multiply the days by 86400.',
      fix: times(!isParameter && hasFactor(24) ? 3600 : DAY),
    };
  if (
    size % (1000 * DAY) === 0 &&
    ((size < 1e12 && !isMoment(size)) || hasFactor(1000) || hasFactor(1000 * DAY))
  )
    return {
      cause: `Dates are in seconds, not milliseconds, so ${code.quote(node)} is ${thousands(size / DAY)} days.`,
      remedy: 'Do not multiply by 1000. A day has 86400 seconds.',
      fix: withoutMilliseconds(evidence, node),
    };
  if (size % 3600 === 0 || ![1440, ...MISTYPED_DAYS].some((day) => size % day === 0))
    return undefined;
  const mistyped = numbers.filter(({ value }) => MISTYPED_DAYS.includes(value));
  return {
    cause: `${code.quote(node)} is ${thousands(size)} seconds, which is not a whole number of days.`,
    remedy: 'A day has 24 * 60 * 60 = 86400 seconds.',
    fix:
      fixOf(
        'Write 86400',
        mistyped.map((number) => code.edit(number, '86400')),
      ) ?? times(60),
  };
}
