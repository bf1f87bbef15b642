import type { Rule } from '../rule.ts';
import { syntaxFindings } from '../syntax-findings.ts';

export const phoneKeyboard: Rule = {
  id: 'phone-keyboard',
  title: 'The keyboard changed what you typed',
  summary:
    'A capital on `If` or `Return`, curly quotes, a long dash or a no-break space. Each is a syntax error.',
  lesson: 'learn/troubleshooting/#phone-keyboards',
  check: (evidence) => syntaxFindings(evidence, true),
};
