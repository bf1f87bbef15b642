import { escapesIn, isUnknownEscape } from '../../../lua/syntax.ts';
import { fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';

/** `\u{2605}` and `\u2605` as ★. */
const withCharacters = (text: string): string =>
  text.replace(/\\u(?:\{([\da-f]{2,5})\}|([\da-f]{4}))/gi, (_, long?: string, short?: string) =>
    String.fromCodePoint(parseInt(long ?? short!, 16)),
  );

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
        fix: fixOf(
          'Write the character itself',
          escape[0] === '\\u' && code.edit(node, withCharacters(code.text(node))),
        ),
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
