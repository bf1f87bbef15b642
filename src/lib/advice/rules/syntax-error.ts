import type { Rule } from '../rule.ts';
import { syntaxFindings } from '../syntax-findings.ts';

export const syntaxError: Rule = {
  id: 'syntax-error',
  title: 'Lua cannot read the code',
  summary:
    'A missing `end`, one `=` for two, or an operator from another language. The app then ignores the whole text.',
  lesson: 'learn/troubleshooting/#syntax-errors',
  check: (evidence) => syntaxFindings(evidence, false),
};
