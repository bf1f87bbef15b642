import { shorten } from '../../../shorten.ts';
import { EXTENSIONS } from '../../../simpletask/fields.ts';
import { fieldMeantBy } from '../../field-names.ts';
import { inventedNames } from '../../invented/findings.ts';
import type { Rule } from '../../rule.ts';

export const textAsTable: Rule = {
  id: 'text-as-table',
  lesson: 'learn/first-filter/#the-three-arguments',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    yield* inventedNames(evidence, 'text-as-table');
    for (const lookup of seen.lookups) {
      const { subject, key, site, lines } = lookup;
      const position =
        subject === 'string' &&
        typeof key === 'number' &&
        code.near(site, ({ type }) => type === 'IndexExpression');
      if (position)
        yield {
          cause: `${code.quote(position)} does not give a character, because square brackets do not work on text.`,
          effect: 'On the phone that gives `nil`, and no error is shown.',
          remedy: 'Use `sub`. The first character is `text:sub(1, 1)`.',
          places: [code.place(position)],
          lines,
          explains: lookup,
          fix: code.replace(position, code.text(position).replace(/\[([^[]*)\]$/, ':sub($1, $1)')),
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
        cause: `The script looks up \`${shorten(key)}\` in a text, but only a table has keys.`,
        effect: 'On the phone that gives `nil`, and no error is shown.',
        remedy: isTaskKey
          ? 'A callback gets three arguments: the line, the fields and the extensions. Write `(t, f, e)`, and look up the key in `f` or `e`.'
          : 'Check that this value is the table that you mean.',
        places: [code.place(node)],
        lines,
        explains: lookup,
      };
    }
  },
};
