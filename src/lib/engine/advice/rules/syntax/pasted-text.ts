import { cleanPasted } from '../../syntax/clean-pasted.ts';
import type { Rule } from '../../rule.ts';
import { SYNTAX_EFFECTS } from '../../syntax/findings.ts';
import { repair } from '../../syntax/repair.ts';

const withSigns = (text: string): string =>
  text.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');

export const pastedText: Rule = {
  id: 'pasted-text',
  lesson: 'learn/troubleshooting/#syntax-errors',
  *check({ callbacks, code, flow, screen }) {
    // A script that replaces entities, or has both spellings, means to have them.
    const replaced = flow.calls('string.gsub').map(({ args }) => args[1]);
    for (const node of code.all('StringLiteral')) {
      const entity = /&(?:lt|gt|amp);/.exec(code.text(node))?.[0];
      if (
        !entity ||
        code.mentions(withSigns(code.string(node) ?? '')).length > 0 ||
        replaced.includes(node) ||
        screen.tasks.some(({ source }) => source.includes(entity))
      )
        continue;
      yield {
        cause: `\`${entity}\` is a web page’s code for a sign. It was copied together with the script.`,
        effect: 'The phone uses these letters, and not the sign.',
        remedy: 'Write the sign itself.',
        places: [code.place(node)],
        covers: code.place(node),
        fix: code.replace(node, withSigns(code.text(node))),
      };
    }
    for (const chunk of ['config', 'script'] as const) {
      const { source = '', parsed } = callbacks.chunks[chunk] ?? {};
      const pasted = parsed?.fault && cleanPasted(source);
      if (!pasted) continue;
      const { cleaned, found, from, to } = pasted;
      const insert = repair(cleaned).repaired;
      yield {
        severity: 'error',
        cause: `The code was copied together with ${found.join(' and ')}, which Lua cannot read.`,
        effect: SYNTAX_EFFECTS[chunk],
        remedy: 'Keep only the code.',
        places: [code.place({ chunk, from, to })],
        fix:
          insert === undefined
            ? undefined
            : {
                label: 'Keep only the code',
                edits: [code.edit({ chunk, from: 0, to: source.length }, insert)],
              },
      };
    }
  },
};
