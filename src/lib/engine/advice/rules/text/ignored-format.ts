import type { Node } from '../../../lua/tree.ts';
import type { Rule } from '../../rule.ts';
import { roundedFirst } from './ignored-format-fixes.ts';

export const ignoredFormat: Rule = {
  id: 'ignored-format',
  lesson: 'learn/sorting-display/#formatting-text',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    for (const { kind, detail, site, lines } of seen.events(
      'ignored-width',
      'wrapped-integer',
      'ignored-separator',
    )) {
      const call = code.call(site, 'format', 'rep');
      const where = { places: [code.place(call)], lines };
      if (kind === 'ignored-separator') {
        yield {
          ...where,
          cause: 'The phone’s `rep` cannot put a separator between the copies.',
          effect: 'On the phone the separator is missing.',
          remedy: 'Make the separator part of the repeated text.',
        };
      } else if (kind === 'wrapped-integer') {
        yield {
          ...where,
          cause: `\`${detail}\` cannot write a number above 2,147,483,647.`,
          effect: 'On the phone it wraps around to another number, often a negative one.',
          remedy: 'Use a smaller number, or join it with `..`.',
        };
      } else {
        const isText = detail.endsWith('s');
        yield {
          ...where,
          cause: `\`${detail}\` sets a width or a number of decimals. The phone ignores that.`,
          fix: roundedFirst(evidence, call as Node | undefined),
          effect: `The phone writes ${isText ? 'the text as it is' : 'the number with all its decimals'}.`,
          remedy: isText
            ? 'Add spaces with `string.rep`, and cut with `sub`.'
            : 'Round it yourself, as in `math.floor(x * 10 + 0.5) / 10`, and join it with `..`.',
        };
      }
    }
  },
};
