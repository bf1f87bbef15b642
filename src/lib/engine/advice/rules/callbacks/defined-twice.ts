import type { Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { CALLBACK_NAMES } from '../../../simpletask/callback-facts.ts';
import type { Evidence, Rule } from '../../rule.ts';

/** Makes each a local helper, and adds an `onFilter` that asks them all. */
function joining({ code }: Evidence, names: Node[]): Fix | undefined {
  const helpers = names.map((_, index) => `filter${index + 1}`);
  if (
    names.some(({ parent }) => parent?.type !== 'FunctionDeclaration') ||
    helpers.some((helper) => code.variables(helper).length > 0)
  )
    return undefined;
  const last = names[names.length - 1].parent as Node;
  const both = `\n\nfunction onFilter(t, f, e)\n  return ${helpers.map((helper) => `${helper}(t, f, e)`).join('\n    and ')}\nend`;
  return {
    label: `Join them: a task must pass ${names.length > 2 ? 'all' : 'both'}`,
    edits: [
      ...names.map((name, index) =>
        code.edit({ ...(name.parent as Node), to: name.to }, `local function ${helpers[index]}`),
      ),
      code.edit({ ...last, from: last.to }, both),
    ],
  };
}

export const definedTwice: Rule = {
  id: 'defined-twice',
  lesson: 'learn/troubleshooting/#nothing-changes',
  *check(evidence) {
    const { code } = evidence;
    for (const name of CALLBACK_NAMES) {
      for (const chunk of ['script', 'config']) {
        const names = code
          .assignments(name)
          .filter((node) => node.chunk === chunk && node.parent?.parent?.type === 'Chunk')
          .sort((a, b) => a.from - b.from);
        // `local first = onFilter` keeps the earlier one, to call it from the later.
        const isKept = code
          .variables(name)
          .some((node) => !code.assignments(name).includes(node) && node.chunk === chunk);
        if (names.length < 2 || isKept) continue;
        yield {
          cause: `\`${name}\` is defined ${names.length > 2 ? `${names.length} times` : 'twice'}, and each replaces the one above it.`,
          effect: 'The app calls only the last, and does not say so.',
          remedy: 'Make one function of them.',
          places: names.map((node) => code.place(node)).reverse(),
          fix: name === 'onFilter' ? joining(evidence, names) : undefined,
        };
      }
    }
  },
};
