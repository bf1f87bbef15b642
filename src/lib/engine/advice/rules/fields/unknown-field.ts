import { shorten } from '../../../shorten.ts';
import { keyAccess } from '../../../lua/literals.ts';
import { EXTENSIONS, FIELD_NAMES, fieldFacts } from '../../../simpletask/fields.ts';
import { fieldMeantBy } from '../../field-names.ts';
import type { Evidence, Rule } from '../../rule.ts';

/** The app's help calls the whole line `f.task`, so that one has two readings and no fix. */
const WHOLE_LINE = 'task';

function elsewhere({ vocabulary }: Evidence, key: string): string | undefined {
  if (key === 'hidden') return 'e.h';
  if (Object.hasOwn(EXTENSIONS, key) || vocabulary.e.has(key)) return keyAccess('e', key);
  if (vocabulary.lists.has(key)) return keyAccess('f.lists', key);
  return vocabulary.tags.has(key) ? keyAccess('f.tags', key) : undefined;
}

function remedyFor(key: string, likely: string | undefined): string {
  if (key === WHOLE_LINE) return 'You probably mean `t` for the whole line, or `f.text`.';
  return likely
    ? `You probably mean \`${likely}\`.`
    : `Its keys are ${FIELD_NAMES.map((name) => `\`${name}\``).join(', ')}.`;
}

export const unknownField: Rule = {
  id: 'unknown-field',
  lesson: 'learn/fields/#trap-a-key-that-does-not-exist',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    for (const lookup of seen.misses('f')) {
      const { key, site, lines } = lookup;
      if (fieldFacts(key) || code.mentions(key).length === 0) continue;
      const node = code.lookup(site, key);
      const meant = key === WHOLE_LINE ? undefined : fieldMeantBy(key);
      const likely = meant ? `f.${meant}` : elsewhere(evidence, key);
      yield {
        cause: `The fields table has no key \`${shorten(key)}\`.`,
        effect: 'On the phone it is `nil` for every task, with no error to say so.',
        remedy: remedyFor(key, likely),
        places: [code.place(node ?? site)],
        lines,
        fix: meant ? code.rekey(node, meant) : undefined,
        explains: lookup,
      };
    }
  },
};
