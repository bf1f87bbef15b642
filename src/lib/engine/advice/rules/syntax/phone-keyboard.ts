import type { Rule } from '../../rule.ts';
import { syntaxFindings } from '../../syntax/findings.ts';

export const phoneKeyboard: Rule = {
  id: 'phone-keyboard',
  lesson: 'learn/troubleshooting/#phone-keyboards',
  check: (evidence) => syntaxFindings(evidence, true),
};
