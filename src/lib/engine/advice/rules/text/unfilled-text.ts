import { shorten } from '../../../shorten.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import { luaString } from '../../../lua/literals.ts';
import { fixOf, replaced } from '../../edits.ts';
import type { Rule } from '../../rule.ts';

const TEMPLATE = /[$#]?\{\s*([a-z_]\w*)(?:\.\w+)*\s*\}|^([fe])(?:\.\w+)+$|\$([a-z_]\w*)/i;

/** A text with values in it as an expression that joins its parts. */
const joined = (template: string): string =>
  template
    .split(/[$#]?\{\s*([a-z_][\w.]*)\s*\}|^([fe]\.[\w.]+)$|\$([a-z_]\w*)/i)
    .flatMap((part, index) => (part ? (index % 4 === 0 ? luaString(part) : part) : []))
    .join(' .. ');

export const unfilledText: Rule = {
  id: 'unfilled-text',
  lesson: 'learn/sorting-display/#formatting-text',
  doubtsTheWish: true,
  *check(evidence) {
    const { code, flow, callbacks } = evidence;
    const isFilledIn = flow
      .calls('string.gsub')
      .some(({ args }) => args[1] && /[{$]/.test(code.text(flow.variables.resolved(args[1]))));
    for (const node of isFilledIn ? [] : code.all('StringLiteral')) {
      const [found, ...names] = TEMPLATE.exec(code.string(node) ?? '') ?? [];
      const name = names.find(Boolean);
      const isLabel = /^(?:print|log|toast)$/.test(flow.callBehind(node.parent)?.name ?? '');
      if (!name || isLabel || code.variables(name).length === 0 || !flow.callbackAround(node))
        continue;
      yield {
        cause: `Lua does not put values into text between quotes, so “${shorten(found ?? '')}” is plain text.`,
        effect: 'On the phone the text stays exactly as it is written.',
        remedy: names[1]
          ? 'Remove the quotes.'
          : 'Close the quotes, and join the value with `..`, as in `f.text .. " !"`.',
        places: [code.place(node)],
        fix: fixOf(
          'Join the values to the text',
          replaced(code, node, joined(code.string(node) ?? ''), '..'),
        ),
      };
    }
    for (const { node, args } of flow.calls('string.format')) {
      const format = args.length > 1 ? flow.variables.resolved(args[0]) : node;
      if (!/^[^%]*\{\d?\}[^%]*$/.test(code.string(format) ?? '')) continue;
      yield {
        cause: '`format` puts values in place of `%s` and `%d`, but not in place of `{}`.',
        effect: 'On the phone the braces are shown, and the values are not.',
        remedy: 'Write `%s` for each value.',
        fix: fixOf(
          'Write `%s` for each value',
          code.edit(format, code.text(format).replaceAll('{}', '%s')),
        ),
        places: [code.place(node)],
      };
    }
    const sign = code
      .mentions('=')
      .find(
        ({ parent }) =>
          parent?.type === 'BinaryExpression' && code.text(parent).slice(1).startsWith('='),
      );
    const rows = sign
      ? answersOnScreen(evidence, 'onDisplay', ({ text }) => text.startsWith('='))
      : [];
    if (sign?.parent && rows.length > 0)
      yield {
        cause:
          '`onDisplay` returns text that starts with `=`. The app’s help says that this sign is special, but it is not.',
        fix: fixOf(
          'Remove the `=`',
          code.edit(sign.parent, code.text(sign.parent).replace(/^...\s*\.\.\s*/, '')),
        ),
        effect: 'On the phone each row starts with that sign.',
        remedy: 'Remove the sign.',
        places: [code.place(code.heading(callbacks.logs.onDisplay?.definition))],
        lines: linesOf(rows),
        lesson: 'reference/help-errata/',
      };
  },
};
