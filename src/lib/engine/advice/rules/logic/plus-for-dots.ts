/** The error that comes from joining text with `+`. */
import type { Node } from '../../../lua/tree.ts';
import type { Failure } from '../../../simpletask/callbacks.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Told } from '../../rule.ts';

function plusForDots({ code, flow }: Evidence, isHere: (node: Node) => boolean): Told | undefined {
  const sums = code.all('BinaryExpression').filter(({ operator }) => operator === '+');
  const joins = new Set<Node>();
  const isText = (node: Node): boolean => {
    const value = flow.variables.resolved(node);
    return (
      joins.has(value) ||
      /^$|[^\d.-]/.test(code.string(value) ?? '0') ||
      /^(?:t|f\.text|f\.priority)$/.test(flow.meaningOf(node) ?? '') ||
      /^string\.(?:upper|lower|format|rep)$/.test(flow.callBehind(node)?.name ?? '')
    );
  };
  // Inner sums come later in the list.
  for (const sum of sums.reverse()) if (sum.children.some(isText)) joins.add(sum);
  if (![...joins].some(isHere)) return undefined;
  const edits = [...joins].map(({ chunk, children: [left, right] }) => {
    const gap = { chunk, from: left.to, to: right.from };
    return code.edit(gap, code.text(gap).replace(/ ?\+ ?/, ' .. '));
  });
  return {
    cause: '`+` adds numbers. It cannot join text.',
    remedy: 'Join text with two dots: `..`.',
    fix: fixOf('Change `+` to `..`', edits),
  };
}

export function explainPlus(evidence: Evidence, { fault }: Failure): Told | undefined {
  const isHere = ({ chunk, from, to }: Node): boolean =>
    chunk === fault.site?.chunk && from <= fault.site.to && fault.site.from <= to;
  return fault.kind === 'arithmetic' ? plusForDots(evidence, isHere) : undefined;
}
