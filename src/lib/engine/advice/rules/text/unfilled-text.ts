import { shorten } from '../../../shorten.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import type { Rule } from '../../rule.ts';

const TEMPLATE = /[$#]?\{\s*([a-z_]\w*)(?:\.\w+)*\s*\}|^([fe])\.\w+$|\$([a-z_]\w*)/i;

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
        cause: `Lua fills in nothing between quotes, so “${shorten(found ?? '')}” is plain text.`,
        effect: 'On the phone it is used letter for letter.',
        remedy: names[1]
          ? 'Leave the quotes out.'
          : 'Close the quotes, and join the value on with `..`, as in `f.text .. " !"`.',
        places: [code.place(node)],
      };
    }
    for (const { node, args } of flow.calls('string.format')) {
      if (
        args.length < 2 ||
        !/^[^%]*\{\d?\}[^%]*$/.test(code.string(flow.variables.resolved(args[0])) ?? '')
      )
        continue;
      yield {
        cause: '`format` fills in `%s` and `%d`, not `{}`.',
        effect: 'On the phone the braces are shown, and the values are not.',
        remedy: 'Write `%s` for each value.',
        places: [code.place(node)],
      };
    }
    const hasLoneSign = code
      .mentions('=')
      .some(
        ({ parent }) =>
          parent?.type === 'BinaryExpression' && code.text(parent).slice(1).startsWith('='),
      );
    const rows = hasLoneSign
      ? answersOnScreen(evidence, 'onDisplay', ({ text }) => text.startsWith('='))
      : [];
    if (rows.length > 0)
      yield {
        cause:
          '`onDisplay` returns text that starts with `=`. The app’s help gives that a meaning, but it has none.',
        effect: 'On the phone each row starts with that sign.',
        remedy: 'Leave it out.',
        places: [code.place(code.heading(callbacks.logs.onDisplay?.definition))],
        lines: linesOf(rows),
        lesson: 'reference/help-errata/',
      };
  },
};
