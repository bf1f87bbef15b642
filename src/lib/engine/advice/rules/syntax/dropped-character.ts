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
        cause: `\`${escape[0]}\` has no special meaning on the phone.`,
        effect: 'The phone removes the backslash and keeps the rest.',
        remedy:
          escape[0] === '\\u'
            ? 'Type the character itself.'
            : 'Patterns use `%` where other languages use a backslash. For a real backslash, write two.',
        places: [code.place({ ...node, from, to: from + 2 })],
      };
    }
    for (const { site, lines } of seen.events('dropped-percent')) {
      yield {
        cause: 'The replacement text has a single `%`, which the phone removes.',
        effect: 'The percent sign is missing from the result.',
        remedy: 'Write `%%` for a percent sign.',
        places: [code.place(code.call(site, 'gsub'))],
        lines,
      };
    }
  },
};
