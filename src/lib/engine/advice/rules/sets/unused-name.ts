import { shorten } from '../../../shorten.ts';
import type { Node } from '../../../lua/tree.ts';
import type { Rule } from '../../rule.ts';
import { SETS, unmatchedNames } from '../../set-names.ts';
import { likelyName } from '../../vocabulary.ts';

export const unusedName: Rule = {
  id: 'unused-name',
  lesson: 'learn/sets/#case-matters',
  doubtsTheWish: true,
  *check(evidence) {
    for (const { set, key, finding } of unmatchedNames(evidence, 'unused')) {
      // In `next(f.lists) or "Inbox"` the text stands for no list at all.
      const isFallback = ({ parent }: Node): boolean => parent?.type === 'LogicalExpression';
      if (
        evidence.code
          .mentions(key)
          .some((node) => node.type === 'StringLiteral' && isFallback(node))
      )
        continue;
      const { noun, sign } = SETS[set];
      const likely = likelyName(key, evidence.vocabulary[set]);
      if (/\*$|^\*|\.\*/.test(key) || (/[\s,|]/.test(key) && !likely)) {
        yield {
          ...finding,
          cause: `This looks for one ${noun} that is called exactly “${shorten(key)}”, not for several names or part of a name.`,
          remedy:
            'Test each name by itself, and join the tests with `or`. For part of a name, loop with `pairs` and use `find`.',
        };
        continue;
      }
      yield {
        ...finding,
        severity: 'note',
        cause: `No task in this file has the ${noun} \`${sign}${shorten(key)}\`.`,
        remedy: likely
          ? `Perhaps you mean \`${sign}${likely}\`.`
          : 'That is fine if the name is right.',
      };
    }
  },
};
