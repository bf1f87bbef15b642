import { keyAccess } from '../../../lua/literals.ts';
import { EXTENSIONS, fieldFacts } from '../../../simpletask/fields.ts';
import type { Rule } from '../../rule.ts';
import { folded } from '../../vocabulary.ts';

/** Only names that nobody would pick for an extension of their own. */
const LONG_NAMES = new Map([
  ['threshold', 't'],
  ['thresholddate', 't'],
  ['duedate', 'due'],
  ['recurrence', 'rec'],
  ['hidden', 'h'],
]);

export const unknownExtension: Rule = {
  id: 'unknown-extension',
  lesson: 'learn/dates/#the-extensions-table',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check({ seen, code, flow, vocabulary }) {
    const known = [...Object.keys(EXTENSIONS), ...vocabulary.e];
    for (const lookup of seen.misses('e')) {
      const { key, site, lines } = lookup;
      if (
        vocabulary.e.has(key) ||
        Object.hasOwn(EXTENSIONS, key) ||
        code.mentions(key).length === 0
      )
        continue;
      const word = folded(key).replace(/:$/, '');
      const meant = LONG_NAMES.get(word) ?? known.find((name) => folded(name) === word);
      const alsoTried =
        meant === undefined
          ? code.mentions(key).some((node) => flow.meaningOf(node) === `f.${key}`)
          : code.mentions(meant).length > 0;
      if (alsoTried || (meant === undefined && !fieldFacts(key))) continue;
      const node = code.lookup(site, key);
      yield {
        cause: `No task has an extension for \`${lookup.expression}\` to find.`,
        effect: 'On the phone it is `nil` for every task, with no error to say so.',
        remedy:
          node && code.text(node).startsWith('f.')
            ? 'The arguments come in the order `(t, f, e)`.'
            : `You probably mean \`${meant === undefined ? `f.${key}` : keyAccess('e', meant)}\`.`,
        places: [code.place(node ?? site)],
        lines,
        fix: meant === undefined ? undefined : code.rekey(node, meant),
        explains: lookup,
      };
    }
  },
};
