import { inventedNames } from '../../invented/findings.ts';
import type { Rule } from '../../rule.ts';

export const inventedFunction: Rule = {
  id: 'invented-function',
  lesson: 'learn/first-filter/#the-three-arguments',
  alsoOnTrials: true,
  check: (evidence) => inventedNames(evidence, 'invented-function'),
};
