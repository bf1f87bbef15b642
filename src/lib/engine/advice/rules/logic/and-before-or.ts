import type { Node } from '../../../lua/tree.ts';
import { fixOf, isInBrackets } from '../../edits.ts';
import type { Evidence, Rule } from '../../rule.ts';

/** What a condition is about, such as `f.lists` or `f.due`. */
const kindOf = ({ flow }: Evidence, test: Node): string | undefined =>
  [...flow.sourcesOf(test)].flatMap(
    (node) => /^(?:[fe]\.\w+|t$)/.exec(flow.meaningOf(node) ?? '') ?? [],
  )[0];

export const andBeforeOr: Rule = {
  id: 'and-before-or',
  lesson: 'learn/sets/#which-goes-first',
  doubtsTheWish: true,
  *check(evidence) {
    const { code, flow } = evidence;
    const isBareAnd = (node: Node): boolean =>
      node.type === 'LogicalExpression' && node.operator === 'and' && !isInBrackets(code, node);
    for (const node of code.all('LogicalExpression')) {
      const [left, right] = node.children;
      if (node.operator !== 'or' || isBareAnd(left) === isBareAnd(right) || !flow.isCondition(node))
        continue;
      // In `far and near or lone`, and in `lone or near and far`.
      const [both, lone] = isBareAnd(left) ? [left, right] : [right, left];
      const [far, near] = both === left ? both.children : [...both.children].reverse();
      const [farKind, nearKind, loneKind] = [far, near, lone].map((test) => kindOf(evidence, test));
      const isForAll = farKind === 'f.completed' && /^not\b|false$/.test(code.text(far));
      if (
        !farKind ||
        !loneKind ||
        [nearKind, loneKind].includes(farKind) ||
        !(isForAll || nearKind === loneKind) ||
        isInBrackets(code, near)
      )
        continue;

      let chain: Node = node;
      while (
        both === left &&
        chain.parent?.type === 'LogicalExpression' &&
        chain.parent.operator === 'or' &&
        !isBareAnd(chain.parent.children[1])
      )
        chain = chain.parent;
      const choices = both === left ? { ...near, to: chain.to } : { ...node, to: near.to };
      yield {
        severity: 'note',
        cause: `Lua does \`and\` before \`or\`. So it does not test ${code.quote(far)} together with ${code.quote(lone)}.`,
        effect: `On the phone ${code.quote(lone)} alone makes the condition true.`,
        remedy: 'Add parentheses around the conditions that belong together.',
        places: [code.place(node)],
        // Either may be meant, so the reader chooses.
        otherFixes: [
          fixOf(
            `Test ${code.quote(far)} for every task`,
            code.edit(choices, `(${code.text(choices)})`),
          ),
          fixOf(
            'Keep the same result, and add parentheses',
            code.edit(both, `(${code.text(both)})`),
          ),
        ].filter((fix) => !!fix),
      };
    }
  },
};
