import { parse } from '../../../lua/syntax.ts';
import { cleanPasted } from '../../syntax/clean-pasted.ts';
import type { Rule } from '../../rule.ts';
import { SYNTAX_EFFECTS } from '../../syntax/findings.ts';
import { repairFully } from '../../syntax/repair.ts';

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
        cause: `\`${entity}\` is how a web page writes a sign. It came along when the code was copied.`,
        effect: 'On the phone it is taken letter for letter.',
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
