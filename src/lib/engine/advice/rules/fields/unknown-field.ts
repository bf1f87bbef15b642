import { shorten } from '../../../shorten.ts';
import { FIELD_NAMES, fieldFacts } from '../../../simpletask/fields.ts';
import { fieldMeantBy } from '../../field-names.ts';
import { isSpareName } from '../../invented/find-uses.ts';
import { inventedNames } from '../../invented/findings.ts';
import type { Rule } from '../../rule.ts';

export const unknownField: Rule = {
  id: 'unknown-field',
  lesson: 'learn/fields/#trap-a-key-that-does-not-exist',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    yield* inventedNames(evidence, 'unknown-field');
    // The run also finds keys that are kept in a variable, or have no translation.
    for (const lookup of seen.misses('f')) {
      const { key, site, lines } = lookup;
      if (fieldFacts(key) || code.mentions(key).length === 0) continue;
      const node = code.lookup(site, key);
      if (isSpareName(evidence, node)) continue;
      const meant = fieldMeantBy(key);
      yield {
        cause: `A task has no field called \`${shorten(key)}\`.`,
        effect: 'On the phone it is `nil` for every task, and no error is shown.',
        remedy: meant
          ? `You probably mean \`f.${meant}\`.`
          : `The fields are ${FIELD_NAMES.map((name) => `\`${name}\``).join(', ')}.`,
        places: [code.place(node ?? site)],
        lines,
        fix: meant ? code.rekey(node, meant) : undefined,
        explains: lookup,
      };
    }
  },
};
