import { shorten } from '../../../shorten.ts';
import { keyAccess, luaPattern, luaString } from '../../../lua/literals.ts';
import { isComparison, type Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { EXTENSIONS, fieldFacts } from '../../../simpletask/fields.ts';
import { fixOf } from '../../edits.ts';
import { fieldMeantBy } from '../../field-names.ts';
import { isUsedAsText } from '../../invented/rewrite.ts';
import { TaskArguments } from '../../invented/task-arguments.ts';
import type { Evidence, Rule } from '../../rule.ts';
import { folded } from '../../vocabulary.ts';

/** Only names that nobody would pick for an extension of their own. */
const LONG_NAMES = new Map([
  ['threshold', 't'],
  ['thresholddate', 't'],
  ['duedate', 'due'],
  ['recurrence', 'rec'],
  ['hidden', 'h'],
]);

/** Puts other Lua in place of every lookup that is written like this one. */
function changeAll(evidence: Evidence, node: Node | undefined, template: string): Fix | undefined {
  const { code } = evidence;
  if (!node || node.type === 'StringLiteral') return undefined;
  const parameters = new TaskArguments(evidence);
  const edits = code.nodes
    .filter((other) => other.type === node.type && code.text(other) === code.text(node))
    .map((twin) => {
      const lua = parameters.fill(template, twin);
      return !!lua && code.edit(twin, lua);
    });
  return fixOf(`Change it to \`${edits[0] && edits[0].insert}\``, ...edits, parameters.edits());
}

export const unknownExtension: Rule = {
  id: 'unknown-extension',
  lesson: 'learn/dates/#the-extensions-table',
  doubtsTheWish: true,
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code, flow, vocabulary } = evidence;
    const known = [...Object.keys(EXTENSIONS), ...vocabulary.e];
    for (const lookup of seen.misses('e')) {
      const { key, site, lines } = lookup;
      if (
        vocabulary.e.has(key) ||
        Object.hasOwn(EXTENSIONS, key) ||
        code.mentions(key).length === 0
      )
        continue;
      const cut = [...vocabulary.e].find((name) => name.startsWith(`${key}:`));
      if (cut) {
        const node = code.lookup(site, key);
        yield {
          cause: `The app cuts an extension at its last colon, so the key is “${shorten(cut)}”, not \`${shorten(key)}\`.`,
          effect: 'On the phone the value is `nil`, and no error is shown.',
          remedy: 'Read the value from the line with a pattern, or write it without a colon.',
          places: [code.place(node ?? site)],
          lines,
          fix: changeAll(
            evidence,
            node,
            `(" " .. $t):match(${luaString(` ${luaPattern(key)}:(%S+)`)})`,
          ),
          explains: lookup,
        };
        continue;
      }
      const word = folded(key).replace(/:$/, '');
      const meant = LONG_NAMES.get(word) ?? known.find((name) => folded(name) === word);
      const alsoTried =
        meant === undefined
          ? code.mentions(key).some((node) => flow.meaningOf(node) === `f.${key}`)
          : code.mentions(meant).length > 0;
      if (alsoTried || (meant === undefined && !fieldFacts(key))) continue;
      const node = code.lookup(site, key);
      const isSeconds =
        node &&
        !isUsedAsText(evidence, node) &&
        code
          .mentions(key)
          .some(({ parent }) => parent && isComparison(parent) && /[<>]/.test(parent.operator));
      yield {
        cause: `No task has an extension called \`${shorten(key)}\`.`,
        effect: 'On the phone it is `nil` for every task, and no error is shown.',
        remedy:
          node && code.text(node).startsWith('f.')
            ? 'The arguments come in the order `(t, f, e)`.'
            : `You probably mean \`${meant === undefined ? `f.${key}` : keyAccess('e', meant)}\`.`,
        places: [code.place(node ?? site)],
        lines,
        fix:
          meant === undefined || (isSeconds && /^(?:t|due)$/.test(meant))
            ? changeAll(evidence, node, `$f.${fieldMeantBy(key)}`)
            : code.rekey(node, meant),
        explains: lookup,
      };
    }
  },
};
