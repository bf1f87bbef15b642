/** Errors that come from one wrong sign: `+` for `..`, a colon for a dot, or round brackets for square ones. */
import { argumentsOf, baseOf, isCall, type Node } from '../../../lua/tree.ts';
import type { Failure } from '../../../simpletask/callbacks.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Finding } from '../../rule.ts';

type Told = Pick<Finding, 'cause' | 'remedy' | 'fix'>;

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
    cause: '`+` adds only numbers, and here it is used to join text.',
    remedy: 'Join text with two dots: `..`.',
    fix: fixOf('Change `+` to `..`', edits),
  };
}

export function explainWrongSign(evidence: Evidence, { fault }: Failure): Told | undefined {
  const { code, flow } = evidence;
  const isHere = ({ chunk, from, to }: Node): boolean =>
    chunk === fault.site?.chunk && from <= fault.site.to && fault.site.from <= to;
  if (fault.kind === 'arithmetic') return plusForDots(evidence, isHere);
  if (!('culprit' in fault)) return undefined;

  for (const call of code.nodes.filter((node) => isCall(node) && isHere(node))) {
    const callee = baseOf(call)!;
    const args = argumentsOf(call);
    const [, library] = /^(os|string|math|table):/.exec(code.text(callee)) ?? [];
    const meant = library
      ? code.text(call).replace(':', '.')
      : fault.kind === 'call' &&
        args.length < 2 &&
        /^(?:e|f\.\w+)$/.test(flow.meaningOf(callee) ?? '') &&
        (fault.culprit.type !== 'nil' || args.length === 0) &&
        code.text(callee).replace(':', '.') + args.map((key) => `[${code.text(key)}]`).join('');
    if (meant)
      return {
        cause: library
          ? `${code.quote(callee)} needs a dot, not a colon.`
          : `${code.quote(callee)} is not a function, so it cannot have round brackets after it.`,
        remedy: `Write \`${meant}\`.`,
        fix: code.replaceAll(call, meant),
      };
  }
  return undefined;
}
