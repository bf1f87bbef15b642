/** Errors that come from a date in the wrong form: as text, in seconds, or as a table. */
import { isComparison, type Node } from '../../../lua/tree.ts';
import { fixOf, wrapped } from '../../edits.ts';
import type { Evidence, Told } from '../../rule.ts';
import {
  AS_SECONDS,
  AS_TEXT,
  asMidnight,
  datesBehind,
  IN_SECONDS,
  IN_TEXT,
  inOtherForm,
  ISO,
} from './date-forms.ts';
import { formatOf } from './formats.ts';

function inArithmetic(evidence: Evidence, node: Node): Told | undefined {
  const { code, flow } = evidence;
  const isToday = (side: Node): boolean =>
    formatOf(evidence, side) === ISO && flow.callBehind(side)?.args.length === 1;
  const isDate = (side: Node): boolean =>
    isToday(side) || datesBehind(evidence, side, IN_TEXT).length > 0;
  const { parent } = node;
  if (!parent || !isDate(node)) return undefined;
  const dates = parent.type === 'BinaryExpression' ? parent.children.filter(isDate) : [node];
  // `+` may be meant to join the date to other text.
  const isJoined =
    'operator' in parent &&
    parent.operator === '+' &&
    (dates.length > 1 || parent.children.some((side) => code.string(side) !== undefined));
  if (isJoined) return undefined;
  return {
    cause: `${code.quote(node)} is a date as text, so Lua cannot calculate with it.`,
    remedy: '`f.due`, `f.threshold` and `os.time()` are dates in seconds.',
    fix: fixOf(
      AS_SECONDS,
      ...dates.map((date) =>
        isToday(date) ? asMidnight(evidence, date) : inOtherForm(evidence, date, IN_TEXT),
      ),
    ),
  };
}

function tell(evidence: Evidence, node: Node): Told | undefined {
  const { code, flow } = evidence;
  const parent = node.parent as Node;
  const [, year, month, day] =
    /^(\d{4})-0?(\d+)-0?(\d+)$/.exec(code.string(flow.variables.resolved(node)) ?? '') ?? [];
  if (flow.callBehind(parent)?.name === 'os.time') {
    const inSeconds = inOtherForm(evidence, node, IN_TEXT);
    return year || inSeconds
      ? {
          cause: `\`os.time\` cannot read ${code.quote(node)}, because it is a date as text.`,
          remedy: 'Give it a table with the year, month and day.',
          fix: fixOf(
            AS_SECONDS,
            inSeconds ??
              code.edit(node, `{ year = ${year}, month = ${month}, day = ${day}, hour = 0 }`),
          ),
        }
      : undefined;
  }
  if (formatOf(evidence, node) === '*t' && 'operator' in parent && parent.operator !== '..')
    return {
      cause: `${code.quote(node)} is a table with the parts of a date, not a number of seconds.`,
      remedy: '`os.time` changes that table to seconds.',
      fix: fixOf(AS_SECONDS, wrapped(code, node, 'os.time')),
    };
  if (parent.type === 'MemberExpression' && datesBehind(evidence, node, IN_SECONDS).length > 0)
    return {
      cause: `${code.quote(node)} is a number of seconds, but the script uses it as text.`,
      remedy: '`e.due` and `e.t` are the dates as text.',
      fix: fixOf(AS_TEXT, inOtherForm(evidence, node, IN_SECONDS)),
    };
  return isComparison(parent) || parent.type === 'MemberExpression'
    ? undefined
    : inArithmetic(evidence, node);
}

/** `blamed` are the values that the error may be about. */
export function ofDateInWrongForm(evidence: Evidence, blamed: Node[]): Told | undefined {
  const told = blamed.map((node) => tell(evidence, node)).find(Boolean);
  return told && { ...told, lesson: 'learn/dates/#seconds-against-text' };
}
