import type { Rule } from '../../../rule.ts';
import { isConclusive } from '../../../trial/explored.ts';
import { constantFilter } from './constant-filter.ts';
import { constantTests, unreachedBranches } from './constant-tests.ts';
import { crossedBounds } from './crossed-bounds.ts';

/** The most exact kind of finding that there is: in the code itself, in one test, or in the whole filter. */
export const neverTrue: Rule = {
  id: 'never-true',
  lesson: 'learn/sets/#and-or-not',
  doubtsTheWish: true,
  check(evidence) {
    const crossed = [...crossedBounds(evidence)];
    if (crossed.length > 0 || !isConclusive(evidence)) return crossed;
    const tests = [...constantTests(evidence), ...unreachedBranches(evidence)];
    return tests.length > 0 ? tests : constantFilter(evidence);
  },
};
