import { shorten } from '../../../shorten.ts';
import { answersOnScreen, linesOf } from '../../callback-answers.ts';
import { fixOf } from '../../edits.ts';
import type { Rule } from '../../rule.ts';

/** HTML tags, and the colour codes of a terminal. */
const MARKUP =
  /<\/?(?:[biusp]|br|em|strong|font|span|div|small|big|strike|del|mark|h\d|color)(?:[ =][^<>]*)?\/?>|(?:\p{Cc}|\\0?27|\\x1b)\[[\d;]*m/giu;

export const markupInText: Rule = {
  id: 'markup-in-text',
  lesson: 'reference/what-scripts-cannot-do/#set-colours-or-styles',
  alsoOnTrials: true,
  *check(evidence) {
    const { code, screen } = evidence;
    const texts = code
      .all('StringLiteral')
      .filter((node) => /<\/?[a-z]|\\(?:0?27|x1b)/i.test(code.text(node)));
    if (texts.length === 0) return;
    for (const name of ['onDisplay', 'onGroup'] as const) {
      const answers = answersOnScreen(
        evidence,
        name,
        ({ text }) => text.search(MARKUP) >= 0,
      ).filter(({ line }) => screen.tasks[line - 1].source.search(MARKUP) < 0);
      if (answers.length === 0) continue;
      const edits = texts.map((node) => {
        const text = code.text(node);
        const plain = text.replace(MARKUP, '');
        const [left, right] =
          node.parent?.type === 'BinaryExpression' && node.parent.operator === '..'
            ? node.parent.children
            : [];
        const [before, after] = [
          code.text({ ...node, from: node.from - 4, to: node.from }),
          code.text({ ...node, from: node.to, to: node.to + 4 }),
        ];
        if (plain.length === 2 && left === node && after === ' .. ')
          return code.edit({ ...node, to: node.to + 4 }, '');
        if (plain.length === 2 && right === node && before === ' .. ')
          return code.edit({ ...node, from: node.from - 4 }, '');
        // A tag that is made of pieces cannot be cut out.
        return (
          plain !== text &&
          !/<\/?[a-z]/i.test(plain) &&
          !text.match(MARKUP)?.join().includes('%') &&
          code.edit(node, plain)
        );
      });
      yield {
        cause: `The app cannot show colours or styles, so it shows the codes for them as plain text.`,
        effect: `On the phone the ${name === 'onGroup' ? 'heading' : 'row'} reads “${shorten(answers[0].text.replace(/\p{Cc}/gu, ''))}”.`,
        remedy: 'To make a task stand out, use capitals or a sign such as ★.',
        places: texts.map((node) => code.place(node)),
        lines: linesOf(answers),
        fix: fixOf('Remove the codes', ...edits),
      };
    }
  },
};
