import { escapesIn, isUnknownEscape } from '../../../lua/syntax.ts';
import type { Rule } from '../../rule.ts';

export const droppedCharacter: Rule = {
  id: 'dropped-character',
  lesson: 'reference/lua-on-the-phone/#strings',
  *check({ seen, code }) {
    for (const node of code.all('StringLiteral')) {
      const escape = escapesIn(code.text(node)).find(([text]) => isUnknownEscape(text));
      if (!escape) continue;
      const from = node.from + escape.index;
      yield {
        cause: `\`${escape[0]}\` is not an escape on the phone.`,
        effect: 'The phone drops the backslash and keeps the rest.',
        remedy:
          escape[0] === '\\u'
            ? 'Type the character itself.'
            : 'Patterns use `%` where other languages use a backslash. For a real backslash, write two.',
        places: [code.place({ ...node, from, to: from + 2 })],
      };
    }
    for (const { site, lines } of seen.events('dropped-percent')) {
      yield {
        cause: 'The replacement has a lone `%`.',
        effect: 'The phone drops it.',
        remedy: 'Write `%%` for a percent sign.',
        places: [code.place(code.call(site, 'gsub'))],
        lines,
      };
    }
  },
};
