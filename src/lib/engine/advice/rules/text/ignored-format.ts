import type { Rule } from '../../rule.ts';

export const ignoredFormat: Rule = {
  id: 'ignored-format',
  lesson: 'learn/sorting-display/#formatting-text',
  alsoOnTrials: true,
  *check({ seen, code }) {
    for (const { kind, detail, site, lines } of seen.events(
      'ignored-width',
      'wrapped-integer',
      'ignored-separator',
    )) {
      const where = { places: [code.place(code.call(site, 'format', 'rep'))], lines };
      if (kind === 'ignored-separator') {
        yield {
          ...where,
          cause: '`rep` is given a separator.',
          effect: 'The phone ignores it.',
          remedy: 'Make the separator part of the repeated text.',
        };
      } else if (kind === 'wrapped-integer') {
        yield {
          ...where,
          cause: `\`${detail}\` is given a number past 2,147,483,647.`,
          effect: 'The phone wraps it round to another number, often a negative one.',
          remedy: 'Use a smaller number, or join it with `..`.',
        };
      } else {
        const isText = detail.endsWith('s');
        yield {
          ...where,
          cause: `\`${detail}\` asks for a width or a precision.`,
          effect: `The phone ignores both, and writes ${isText ? 'the text as it is' : 'the number with all its decimals'}.`,
          remedy: isText
            ? 'Pad with `string.rep`, and cut with `sub`.'
            : 'Round it yourself, as in `math.floor(x * 10 + 0.5) / 10`, and join it with `..`.',
        };
      }
    }
  },
};
