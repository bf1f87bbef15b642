import type { LibraryCall } from '../../../code/flow.ts';
import { contentsOf, trailOf } from '../../../code/origins.ts';
import { enclosingFunction, type Node } from '../../../lua/tree.ts';
import { fixOf } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import { isJoin } from '../../joins.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { isMoment } from '../../trial/profile.ts';
import {
  AS_SECONDS,
  AS_TEXT,
  datesBehind,
  IN_SECONDS,
  IN_TEXT,
  inOtherForm,
} from './date-forms.ts';

/** Whether a call cuts its text into a year, a month or a day. */
function takesDateApart({ code, flow }: Evidence, { name, args }: LibraryCall): boolean {
  if (name === 'string.sub')
    return /^(?:1,(?:4|7)|6(?:,7|,10)?|9(?:,10)?)$/.test(
      args
        .slice(1)
        .map((arg) => code.text(arg))
        .join(),
    );
  return /[-/]|%d%d%d%d/.test((args[1] && code.string(flow.variables.resolved(args[1]))) ?? '');
}

/** Code that is ready for both seconds and text gives good dates, although its part for text is never used. */
function copesWithSeconds({ flow, trial }: Evidence, node: Node): boolean {
  const calls = flow.callsOf(enclosingFunction(node));
  if (calls.some((call) => trial.profile.valuesOf(call).filter(isMoment).length > 1)) return true;
  if (flow.calls('type').length === 0) return false;
  const isNeverRun = !trial.profile.of(node);
  return (
    isNeverRun &&
    (calls.length > 0
      ? calls.some((call) => trial.profile.of(call)?.wasTrue)
      : trial.accepted.size > 0 || !trial.rejectsSome)
  );
}

function* secondsReadAsText(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  const calls = flow
    .calls('string.match', 'string.find', 'string.gmatch', 'string.gsub', 'string.sub')
    .filter(
      (call) =>
        call.args[0] &&
        takesDateApart(evidence, call) &&
        datesBehind(evidence, call.args[0], IN_SECONDS).length > 0 &&
        !copesWithSeconds(evidence, call.node),
    );
  if (calls.length === 0) return;
  const [date] = datesBehind(evidence, calls[0].args[0], IN_SECONDS);
  yield {
    cause: `${code.quote(date)} is a number of seconds, but the script reads it as text such as “${evidence.screen.context.today}”.`,
    effect: 'On the phone it never finds the right year, month or day.',
    remedy: '`e.due` and `e.t` are the dates as text. Or use the seconds as they are.',
    places: [code.place(date)],
    covers: code.place(calls[0].node),
    fix: fixOf(AS_TEXT, ...calls.map(({ args }) => inOtherForm(evidence, args[0], IN_SECONDS))),
  };
}

/** The values that an expression joins into one text. */
function partsJoinedBy(evidence: Evidence, node: Node): Node[] {
  const { name, args = [] } = evidence.flow.callBehind(node) ?? {};
  if (name === 'table.concat' && args[0]) return contentsOf(evidence, args[0]);
  if (name === 'string.format') return args.slice(1);
  return isJoin(node) ? node.children : [];
}

/** A date of `f` that goes straight into a row or a heading. */
function* secondsOnScreen(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial } = evidence;
  const parts = new Set([...flow.answersOf('onDisplay'), ...flow.answersOf('onGroup')]);
  for (const part of parts) {
    for (const origin of trailOf(evidence, part).origins)
      for (const inner of partsJoinedBy(evidence, origin)) parts.add(inner);
    const [date] = trial.profile.valuesOf(part).map(Number).some(isMoment)
      ? datesBehind(evidence, part, IN_SECONDS)
      : [];
    if (date)
      yield {
        cause: `${code.quote(date)} is a number of seconds, so it is not shown as a date.`,
        effect: 'On the phone you see a number such as 1773183600.',
        remedy: 'Use `e.due` or `e.t`, or change the seconds to text with `os.date`.',
        places: [code.place(date)],
        fix: fixOf(AS_TEXT, inOtherForm(evidence, part, IN_SECONDS)),
      };
  }
}

/** `tostring(f.due)` is text, so Lua compares it with a date without an error. */
function* digitsAgainstDate(evidence: Evidence): Generator<Finding> {
  const { code, trial } = evidence;
  const gives = (node: Node, shape: RegExp): boolean =>
    trial.profile.valuesOf(node).some((value) => typeof value === 'string' && shape.test(value));
  for (const { node, side, other } of comparisonsIn(evidence))
    if (gives(side, /^\d{10}$/) && gives(other, /^\d{4}-\d\d-\d\d$/))
      yield {
        cause: `${code.quote(side)} is the digits of a number of seconds, but ${code.quote(other)} is a date as text.`,
        effect: 'On the phone this comparison is true for the wrong days, or for no day.',
        remedy: '`e.due` and `e.t` are the dates as text.',
        places: [code.place(node)],
        fix: fixOf(AS_TEXT, inOtherForm(evidence, side, IN_SECONDS)),
      };
}

export const dateAsText: Rule = {
  id: 'date-as-text',
  lesson: 'learn/dates/#seconds-against-text',
  *check(evidence) {
    const { code, flow } = evidence;
    yield* secondsReadAsText(evidence);
    yield* secondsOnScreen(evidence);
    yield* digitsAgainstDate(evidence);
    for (const { node, args } of flow.calls('tonumber')) {
      if (!IN_TEXT.test(flow.meaningOf(args[0]) ?? '') || flow.calls('type').length > 0) continue;
      yield {
        cause: `${code.quote(args[0])} is a date as text, which \`tonumber\` cannot read.`,
        effect: 'On the phone it gives `nil` for every date.',
        remedy: '`f.due` and `f.threshold` are the dates in seconds.',
        places: [code.place(node)],
        covers: code.place(node.parent),
        fix: fixOf(AS_SECONDS, inOtherForm(evidence, args[0], IN_TEXT)),
      };
    }
  },
};
