import { shorten } from '../../../shorten.ts';
import { fixOf } from '../../edits.ts';
import type { Finding, Rule } from '../../rule.ts';
import { SETS, unmatchedNames, type SetName } from '../../set-names.ts';
import { signCuts, signUses } from './sign-uses.ts';

const LABEL = 'Remove the sign before the name';

const told = (set: SetName, key: string): Pick<Finding, 'cause' | 'remedy'> => ({
  cause: `The app gives the name of a ${SETS[set].noun} without its \`${SETS[set].sign}\`, so “${shorten(key)}” is never found.`,
  remedy: `Remove the sign.`,
});

export const keptSign: Rule = {
  id: 'kept-sign',
  lesson: 'learn/sets/#one-sign-is-dropped',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check(evidence) {
    const { code, seen } = evidence;
    const uses = signUses(evidence);
    // One tap fixes them all.
    const fix = fixOf(LABEL, ...uses.map(({ edit }) => edit));
    for (const { set, key, meant, node, finding } of unmatchedNames(evidence, 'kept-sign'))
      yield {
        ...finding,
        ...told(set, key),
        fix: uses.some((use) => use.key === key)
          ? fix
          : fixOf(LABEL, code.rekey(node, meant ?? key.slice(1))?.edits),
      };
    for (const { call, edits } of signCuts(evidence))
      yield {
        cause: `${code.quote(call)} expects a sign before the name, but the app gives names without \`@\` or \`+\`.`,
        effect: 'On the phone the script uses the first letter as if it were the sign.',
        remedy: 'Use the name as it is.',
        places: [code.place(call)],
        fix: fixOf('Use the name without a sign', edits),
      };
    // The run does not see a name that went through an array, or code that it never reached.
    for (const { set, key, literal } of uses)
      if (!seen.lookups.some((lookup) => lookup.key === key))
        yield {
          ...told(set, key),
          effect: 'On the phone no task has that name.',
          places: [code.place(literal)],
          fix,
        };
  },
};
