import { baseOf, isLocal, type Node } from '../../../lua/tree.ts';
import { inventedNames } from '../../invented/findings.ts';
import type { Lookup } from '../../lookup.ts';
import type { Evidence, Rule } from '../../rule.ts';
import { oldStyleReturn } from '../syntax/old-script.ts';
import { isOfOtherLua, hasDefault, guess } from './unknown-name-fixes.ts';

/** `LIMIT or 3` and `if helper then` ask whether a name exists. */
function isProbe(lookup: Lookup, node: Node): boolean {
  const { parent } = node;

  const asksType =
    parent?.type === 'CallExpression' && (baseOf(parent) as { name?: string }).name === 'type';
  return asksType || hasDefault(node) || lookup.tested;
}

/** The config's own error is the cause, and the name will be there once that is fixed. */
export function isInBrokenConfig(
  { callbacks: { chunks, failures } }: Evidence,
  name: string,
): boolean {
  const isBroken =
    chunks.config?.parsed.fault ?? [...failures.values()].some(({ during }) => during === 'config');
  return (
    !!isBroken &&
    /^\w+$/.test(name) &&
    new RegExp(`function +${name}\\b|\\b${name} *=`).test(chunks.config?.source ?? '')
  );
}

export const undefinedGlobal: Rule = {
  id: 'undefined-global',
  lesson: 'learn/troubleshooting/#names-that-do-not-exist',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code } = evidence;
    yield* inventedNames(evidence, 'undefined-global');
    const isOld = oldStyleReturn(evidence) !== undefined;
    for (const lookup of seen.misses('globals')) {
      const { key, site, lines } = lookup;
      const node = code.near(
        site,
        (other) =>
          other.type === 'Identifier' &&
          other.name === key &&
          'isLocal' in other &&
          !isLocal(other),
      );
      // A variable that is assigned somewhere may simply not have been yet.
      const isAssigned = code
        .assignments(key)
        .some(({ chunk }) => chunk === 'config' || site?.chunk === 'script');
      if (
        !node ||
        isAssigned ||
        isInBrokenConfig(evidence, key) ||
        (isOld && site?.chunk === 'script')
      )
        continue;
      const guessed = guess(evidence, key, node);
      const isFromOtherLua = isOfOtherLua(key);
      yield {
        severity: isProbe(lookup, node) && (!guessed || isFromOtherLua) ? 'note' : 'warning',
        cause: `No variable or function has the name \`${lookup.expression}\`.`,
        effect: 'On the phone an unknown name is `nil`, and no error is shown.',
        ...(guessed ?? {
          remedy: 'Check the spelling, or define it in this script or the Lua config.',
        }),
        places: [code.place(node)],
        lines,
        explains: lookup,
      };
    }
  },
};
