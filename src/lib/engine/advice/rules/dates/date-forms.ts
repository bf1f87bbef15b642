/** A task's date comes as seconds in `f` and as text in `e`. These edits change from one to the other. */
import { hasOtherUses, trailOf } from '../../../code/origins.ts';
import { MIDNIGHT } from '../../../lua/midnight.ts';
import type { Node } from '../../../lua/tree.ts';
import type { Edit } from '../../../problem.ts';
import { asTaskPart, fixOf, replaced, withHelper } from '../../edits.ts';
import { isJoin } from '../../joins.ts';
import type { Evidence } from '../../rule.ts';

export const ISO = '%Y-%m-%d';
export const IN_SECONDS = /^f\.(?:due|threshold|createdate|completiondate)$/;
export const IN_TEXT = /^e\.(?:due|t)$/;
export const AS_TEXT = 'Use the date as text';
export const AS_SECONDS = 'Use the date in seconds';

const OTHER_FORM: Record<string, string | undefined> = {
  'f.due': 'e.due',
  'f.threshold': 'e.t',
  'e.due': 'f.due',
  'e.t': 'f.threshold',
};

/** Where the task's dates of one form are read, that a node may hold. */
export const datesBehind = (evidence: Evidence, node: Node, form: RegExp): Node[] =>
  trailOf(evidence, node).origins.filter((origin) =>
    form.test(evidence.flow.meaningOf(origin) ?? ''),
  );

export function isNow({ flow }: Evidence, node: Node | undefined): boolean {
  const call = flow.callBehind(node);
  return call?.name === 'os.time' && call.args.length === 0;
}

/** Gives a node the other form of its date: where it is read, unless something else needs it as it is. */
export function inOtherForm(evidence: Evidence, node: Node, form: RegExp): Edit[] | undefined {
  const { code, flow } = evidence;
  const convert = (at: Node, date: Node): Edit[] | undefined => {
    const other = OTHER_FORM[flow.meaningOf(date) ?? ''];
    const text = code.text(at);
    const asText = `${text} and os.date("${ISO}", ${text})`;
    const formatted =
      form === IN_SECONDS
        ? [
            isJoin(at.parent)
              ? replaced(code, at, `${asText} or ""`, 'or')
              : replaced(code, at, asText, 'and'),
          ]
        : undefined;
    return (other && asTaskPart(evidence, at, other)) || formatted;
  };
  const dates = datesBehind(evidence, node, form);
  // A helper that takes one form is given it by its callers.
  if (
    dates.length === 1 &&
    flow.callbackAround(node) &&
    hasOtherUses(evidence, trailOf(evidence, node))
  )
    return convert(node, dates[0]);
  return fixOf('', ...dates.map((date) => convert(date, date)))?.edits;
}

/** Replaces a node with the start of today. */
export function asMidnight({ code }: Evidence, node: Node): Edit[] {
  const { name, edits } = withHelper(code, node, 'midnight', MIDNIGHT);
  return [...edits, code.edit(node, `${name}(0)`)];
}
