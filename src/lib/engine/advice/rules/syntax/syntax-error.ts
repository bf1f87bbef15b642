import type { Rule } from '../../rule.ts';
import { syntaxFindings } from '../../syntax/findings.ts';

export const syntaxError: Rule = {
  id: 'syntax-error',
  lesson: 'learn/troubleshooting/#syntax-errors',
  check: (evidence) => syntaxFindings(evidence, false),
};
