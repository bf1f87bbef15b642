import { shorten } from '../../../shorten.ts';
import type { Code } from '../../../code/code.ts';
import { isLocal, isTarget, type Node } from '../../../lua/tree.ts';
import { CALLBACK_NAMES, type CallbackName } from '../../../simpletask/callback-facts.ts';
import type { Rule } from '../../rule.ts';
import { folded, likelyName } from '../../vocabulary.ts';

const callbackMeantBy = (name: string): string | undefined =>
  CALLBACK_NAMES.find((callback) =>
    [folded(name), `on${folded(name)}`, `tasklist${folded(name)}`].includes(folded(callback)),
  ) ?? likelyName(name, CALLBACK_NAMES);

function holdsFunction(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'FunctionDeclaration') return true;
  const isStatement = parent?.type === 'AssignmentStatement' || parent?.type === 'LocalStatement';
  return (
    isStatement &&
    parent.init[parent.variables.findIndex((variable) => variable === node)]?.type ===
      'FunctionDeclaration'
  );
}

/** Functions that are given a name which nothing in the script or config goes on to use. */
function unusedFunctions(code: Code): (Node & { name: string })[] {
  const variables = code.variables();
  const used = new Set(variables.filter((node) => !isTarget(node)).map(({ name }) => name));
  return variables.filter((node) => isTarget(node) && holdsFunction(node) && !used.has(node.name));
}

/** `filter(t, f, e)` is a callback without its `on`; `sort(names)` is a helper. */
function isMeantAs({ name, chunk, parent }: Node & { name: string }, callback: string): boolean {
  const takesTask = parent?.type === 'FunctionDeclaration' && parent.parameters.length > 1;
  return /^on/i.test(name) || !callback.startsWith('on') || (chunk === 'script' && takesTask);
}

const EVENT =
  /^on_?(?:task)?_?(?:(?:un)?complet|done|finish|edit|updat|chang|delet|remov|archiv|sav|load|sync|start|open|init|refresh|creat|new|click|tap|select|colou?r|head|show|hide|render|search|calendar|remind|notif|widget|share)/i;

/** A config's `onList` or `onHold` may be a helper that other filters call. */
const isNamedForEvent = ({ name, chunk }: Node & { name: string }): boolean =>
  (chunk === 'script' ? /^[oO]n[A-Z_]/ : EVENT).test(name);

export const misspeltCallback: Rule = {
  id: 'misspelt-callback',
  lesson: 'learn/troubleshooting/#nothing-changes',
  *check({ code, callbacks }) {
    for (const node of unusedFunctions(code)) {
      const { name, parent } = node;
      const never = {
        effect: 'The app never calls it, and does not say so.',
        places: [code.place(node)],
      };
      if (CALLBACK_NAMES.includes(name as CallbackName)) {
        if (!isLocal(node) || !parent) continue;
        const word = {
          ...parent,
          to: parent.from + (/^local\s+/.exec(code.text(parent))?.[0].length ?? 0),
        };
        const fix =
          word.to > word.from
            ? { label: 'Remove `local`', edits: [code.edit(word, '')] }
            : undefined;
        yield {
          ...never,
          cause: `\`${name}\` is \`local\`, which hides it from the app.`,
          remedy: 'Leave out the word `local`.',
          fix,
        };
        continue;
      }

      const meant = callbackMeantBy(name);
      // Beside the real callback, a similar name is a spare version rather than a slip.
      if (
        meant
          ? callbacks.has(meant as CallbackName) || !isMeantAs(node, meant)
          : !isNamedForEvent(node)
      )
        continue;
      yield {
        ...never,
        cause: `The app has no callback \`${shorten(name)}\`.`,
        remedy: meant
          ? `Call it \`${meant}\`, with exactly those capitals.`
          : `Its callbacks are ${CALLBACK_NAMES.map((known) => `\`${known}\``).join(', ')}.`,
        fix: meant && !isLocal(node) ? code.replace(node, meant) : undefined,
      };
    }
  },
};
