import { keyAccess, luaString } from '../../../lua/literals.ts';
import { shorten } from '../../../shorten.ts';
import { baseOf, type Node } from '../../../lua/tree.ts';
import { asTaskPart, fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';
import { SETS, unmatchedNames } from '../../set-names.ts';
import { likelyName } from '../../vocabulary.ts';

export const unusedName: Rule = {
  id: 'unused-name',
  lesson: 'learn/sets/#case-matters',
  doubtsTheWish: true,
  *check(evidence) {
    for (const { set, key, node, finding } of unmatchedNames(evidence, 'unused')) {
      // In `next(f.lists) or "Inbox"` the text stands for no list at all.
      const isFallback = ({ parent }: Node): boolean => parent?.type === 'LogicalExpression';
      if (
        evidence.code
          .mentions(key)
          .some((node) => node.type === 'StringLiteral' && isFallback(node))
      )
        continue;
      const { noun, sign } = SETS[set];
      const [, extension, value] = /^([^:]*):?(.*)/s.exec(key)!;
      // Other programs call `key:value` a tag.
      if (set === 'tags' && (evidence.vocabulary.e.has(extension) || extension === 'due')) {
        const lookup = keyAccess('e', extension) + (value && ` == ${luaString(value)}`);
        const isWhole = !value || (!!node && evidence.flow.isCondition(node));
        yield {
          ...finding,
          cause: `\`${shorten(extension)}:\` is an extension, but this looks for a tag.`,
          remedy: `Write \`${shorten(lookup)}\`.`,
          fix: fixOf(
            'Look in the extensions',
            !!baseOf(node) &&
              isWhole &&
              !(value && node?.parent?.type === 'UnaryExpression') &&
              asTaskPart(evidence, node!, lookup),
          ),
        };
        continue;
      }
      const likely = likelyName(key, evidence.vocabulary[set]);
      if (/\*$|^\*|\.\*/.test(key) || (/[\s,|]/.test(key) && !likely)) {
        yield {
          ...finding,
          cause: `This looks for one ${noun} with exactly the name “${shorten(key)}”. It cannot find several names, or part of a name.`,
          remedy:
            'Write one condition for each name, and join the conditions with `or`. For part of a name, loop with `pairs` and use `find`.',
        };
        continue;
      }
      yield {
        ...finding,
        severity: 'note',
        cause: `No task in this file has the ${noun} \`${sign}${shorten(key)}\`.`,
        remedy: likely
          ? `Perhaps you mean \`${sign}${likely}\`.`
          : 'If the name is right, you do not need to change anything.',
      };
    }
  },
};
