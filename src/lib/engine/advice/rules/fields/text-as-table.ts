import { shorten } from '../../../shorten.ts';
import { EXTENSIONS } from '../../../simpletask/fields.ts';
import { fieldMeantBy } from '../../field-names.ts';
import type { Rule } from '../../rule.ts';

export const textAsTable: Rule = {
  id: 'text-as-table',
  lesson: 'learn/first-filter/#the-three-arguments',
  alsoOnTrials: true,
  *check({ seen, code }) {
    for (const lookup of seen.lookups) {
      const { subject, key, site, lines } = lookup;
      const position =
        subject === 'string' &&
        typeof key === 'number' &&
        code.near(site, ({ type }) => type === 'IndexExpression');
      if (position)
        yield {
          cause: `${code.quote(position)} looks for a position in a piece of text, as if that were a table.`,
          effect: 'On the phone that gives `nil`, with no error to say so.',
          remedy: 'Use `sub`. The first character is `text:sub(1, 1)`.',
          places: [code.place(position)],
          lines,
          explains: lookup,
        };
      const node = subject === 'string' ? code.lookup(site, String(key)) : undefined;
      // A method that does not exist is a failed call, which says more.
      if (
        !node ||
        typeof key !== 'string' ||
        (node.type === 'MemberExpression' && node.indexer === ':')
      )
        continue;
      const isTaskKey = fieldMeantBy(key) !== undefined || Object.hasOwn(EXTENSIONS, key);
      yield {
        cause: `\`${shorten(key)}\` is looked up in a piece of text, not in a table.`,
        effect: 'On the phone that gives `nil`, with no error to say so.',
        remedy: isTaskKey
          ? 'A callback gets one task as three arguments: its line, its fields and its extensions. Name all three, as in `(t, f, e)`, and look in the second or third.'
          : 'Text has no keys. Check which value this is.',
        places: [code.place(node)],
        lines,
        explains: lookup,
      };
    }
  },
};
