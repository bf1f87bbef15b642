import { isEquality, type Node } from '../../../lua/tree.ts';
import type { Evidence, Rule } from '../../rule.ts';
import { loopHead, namesFix, sortedByCallers } from './array-uses.ts';
import { setsIn } from './set-values.ts';

/** Whether a value is used in a way that would suit `true`. */
function isUsedAsTruth({ code, flow }: Evidence, use: Node): boolean {
  const parent = use.parent as Node;
  return (
    flow.isCondition(use) ||
    flow.callBehind(parent)?.name === 'type' ||
    (isEquality(parent) && /\b(?:true|false|nil)$/.test(code.text(parent)))
  );
}

export const valueAsName: Rule = {
  id: 'value-as-name',
  lesson: 'learn/sets/#trap-a-set-is-not-an-array',
  *check(evidence) {
    const { code, flow, trial } = evidence;
    for (const { node, args } of flow.calls('pairs', 'next')) {
      const statement = node.parent as Node;
      const [key, value] = 'variables' in statement ? (statement.variables as Node[]) : [];
      if (!value || !args[0] || statement.children.length < 3) continue;
      const [keyUses, uses] = [key, value].map((name) => flow.variables.of(name)?.reads ?? []);
      const misuse = uses.find((use) => !isUsedAsTruth(evidence, use));
      // `_` is often declared and never read. A key that is read is taken for the name.
      if (!misuse || keyUses.length > 0) continue;
      const { sets, isMixed } = setsIn(evidence, args[0]);
      if (sets.length === 0 || (isMixed && !trial.profile.typesOf(misuse).includes('boolean')))
        continue;

      const name = code.text(value);
      const edit =
        statement.type === 'ForGenericStatement'
          ? code.edit({ ...key, to: node.to }, loopHead(evidence, args[0], name, uses))
          : code.edit({ ...key, to: value.to }, name);
      yield {
        cause: `\`${name}\` is always \`true\` here, not the name of a ${sets[0].slice(0, -1)}.`,
        effect: 'On the phone the names are never used.',
        remedy: 'In a set the names are the keys, so the first variable gets the name.',
        places: [code.place(value)],
        covers: code.place(misuse.parent),
        fix: namesFix(evidence, isMixed ? sortedByCallers(evidence, args[0]) : [edit]),
      };
    }
  },
};
