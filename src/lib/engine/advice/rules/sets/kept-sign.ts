import { shorten } from '../../../shorten.ts';
import { keyAccess } from '../../../lua/literals.ts';
import type { Rule } from '../../rule.ts';
import { SETS, unmatchedNames } from '../../set-names.ts';

export const keptSign: Rule = {
  id: 'kept-sign',
  lesson: 'learn/sets/#one-sign-is-dropped',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check(evidence) {
    for (const { set, key, meant, node, finding } of unmatchedNames(evidence, 'kept-sign')) {
      yield {
        ...finding,

        cause: `The app drops one sign from a ${SETS[set].noun}’s name, so this looks for \`${SETS[set].sign}${shorten(key)}\`.`,
        remedy: `${meant === undefined ? 'Unless you mean that, leave' : 'Leave'} the sign out: \`${keyAccess(`f.${set}`, shorten(meant ?? key.slice(1)))}\`.`,
        // Without a task to go by, the name may really start with a second sign.
        fix: meant === undefined ? undefined : evidence.code.rekey(node, meant),
      };
    }
  },
};
