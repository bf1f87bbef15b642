import { loopOver } from '../../../code/origins.ts';
import { shorten } from '../../../shorten.ts';
import { baseOf, type Node } from '../../../lua/tree.ts';
import { keyAccess, luaString } from '../../../lua/literals.ts';
import { fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';
import { SETS, unmatchedNames } from '../../set-names.ts';

export const wrongSet: Rule = {
  id: 'wrong-set',
  lesson: 'learn/sets/#lists-are-not-tags',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check(evidence) {
    const { code } = evidence;
    for (const { set, meant = '', node, finding } of unmatchedNames(evidence, 'wrong-set')) {
      const { other, noun } = SETS[set];
      const setNode = baseOf(node);
      const fields = setNode && code.keyOf(setNode) === set ? baseOf(setNode) : undefined;
      // In `has(f.tags, "@home")` the set stands beside the name.
      const beside = node?.parent?.children.find((argument) => code.keyOf(argument) === set);
      // In a loop, the name is compared with each name of the set.
      const looped = node?.parent?.children
        .map((side) => loopOver(evidence, side)?.table)
        .find(Boolean);
      const source = beside ?? looped;
      const inCall = source?.type === 'MemberExpression' &&
        node && [code.edit(source.identifier as Node, other), code.edit(node, luaString(meant))];
      yield {
        ...finding,
        cause: `\`${SETS[other].sign}${shorten(meant)}\` is a ${SETS[other].noun}, but this looks for a ${noun}.`,
        remedy: `Write \`${keyAccess(`f.${other}`, shorten(meant))}\`.`,
        fix: fixOf(
          `Look in the ${other}`,
          fields
            ? code.replaceAll(node, keyAccess(`${code.text(fields)}.${other}`, meant))?.edits
            : node?.type === 'StringLiteral' && inCall,
        ),
      };
    }
  },
};
