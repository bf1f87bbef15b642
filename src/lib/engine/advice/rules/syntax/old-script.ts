import type { Node } from '../../../lua/tree.ts';
import { CALLBACK_NAMES } from '../../../simpletask/callback-facts.ts';
import type { Evidence, Rule } from '../../rule.ts';

const isInFunction = ({ parent }: Node): boolean =>
  !!parent && (parent.type === 'FunctionDeclaration' || isInFunction(parent));

/** The `return` of a script that answers from its top level and defines no callback. */
export function oldStyleReturn({ code }: Evidence): Node | undefined {
  const definesCallback = CALLBACK_NAMES.some((name) =>
    code.assignments(name).some(({ chunk }) => chunk === 'script'),
  );
  return definesCallback
    ? undefined
    : code
        .all('ReturnStatement')
        .find(
          (node) => node.chunk === 'script' && node.arguments.length > 0 && !isInFunction(node),
        );
}

export const oldScript: Rule = {
  id: 'old-script',
  lesson: 'learn/troubleshooting/#scripts-from-before-version-8',
  *check(evidence) {
    const statement = oldStyleReturn(evidence);
    if (!statement) return;
    yield {
      cause:
        'This script returns its answer outside any function, as scripts did before version 8.',
      effect: 'The app runs it once, ignores the answer and shows every task.',
      remedy:
        'Put the code between `function onFilter(t, f, e)` and `end`, and write `f.due` for `due`, `f.tags` for `tags` and so on.',
      places: [evidence.code.place(statement)],
    };
  },
};
