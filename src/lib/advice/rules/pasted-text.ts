import { parse } from '../../lua/syntax.ts';
import { cleanPasted } from '../pasting.ts';
import type { Rule } from '../rule.ts';
import { SYNTAX_EFFECTS } from '../syntax-findings.ts';
import { repairFully } from '../syntax-slips.ts';

export const pastedText: Rule = {
  id: 'pasted-text',
  title: 'More than the code was pasted',
  summary:
    'Code copied from a forum or a mail may bring along fences, line numbers, quote marks or HTML such as `&lt;`.',
  lesson: 'learn/troubleshooting/#syntax-errors',
  *check({ callbacks, code }) {
    for (const chunk of ['config', 'script'] as const) {
      const { source = '', parsed } = callbacks.chunks[chunk] ?? {};
      const pasted = parsed?.fault && cleanPasted(source);
      if (!pasted) continue;
      const { cleaned, found, from, to } = pasted;
      const insert = repairFully(cleaned) ?? cleaned;
      yield {
        severity: 'error',
        cause: `This came with ${found.join(' and ')} from where it was copied, which Lua cannot read.`,
        effect: SYNTAX_EFFECTS[chunk],
        remedy: 'Keep only the code.',
        places: [code.place({ chunk, from, to })],
        fix: parse(insert).fault
          ? undefined
          : {
              label: 'Clean it up',
              edits: [code.edit({ chunk, from: 0, to: source.length }, insert)],
            },
      };
    }
  },
};
