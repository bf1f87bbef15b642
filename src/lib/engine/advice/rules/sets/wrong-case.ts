import { shorten } from '../../../shorten.ts';
import { fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';
import { SETS, unmatchedNames } from '../../set-names.ts';

export const wrongCase: Rule = {
  id: 'wrong-case',
  lesson: 'learn/sets/#case-matters',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check(evidence) {
    for (const { set, key, meant = '', node, finding } of unmatchedNames(evidence, 'wrong-case')) {
      const { noun, sign } = SETS[set];
      yield {
        ...finding,
        cause: `The ${noun} is written \`${sign}${shorten(meant)}\`, but this looks for “${shorten(key)}”.`,
        remedy: 'Capitals and spaces matter. Write the name exactly as the tasks do.',
        fix: fixOf(
          `Write the name as \`${shorten(meant)}\``,
          evidence.code.rekey(node, meant)?.edits,
        ),
      };
    }
  },
};
