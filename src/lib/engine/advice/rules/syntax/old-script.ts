import { enclosingFunction, type Node } from '../../../lua/tree.ts';
import { CALLBACK_NAMES } from '../../../simpletask/callback-facts.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Rule } from '../../rule.ts';

/** The `return` of a script that answers from its top level and defines no callback. */
export function oldStyleReturn({ code, flow }: Evidence): Node | undefined {
  const definesCallback = CALLBACK_NAMES.some((name) =>
    code.assignments(name).some(({ chunk }) => chunk === 'script'),
  );
  return definesCallback
    ? undefined
    : code
        .all('ReturnStatement')
        .find(
          (node) =>
            node.chunk === 'script' &&
            node.arguments.length > 0 &&
            !enclosingFunction(node) &&
            !/^(?:Table|Function)/.test(flow.variables.resolved(node.children[0]).type),
        );
}

export const oldScript: Rule = {
  id: 'old-script',
  lesson: 'learn/troubleshooting/#scripts-from-before-version-8',
  *check(evidence) {
    const statement = oldStyleReturn(evidence);
    if (!statement) return;
    const { script } = evidence.setup.settings;
    yield {
      fix: fixOf(
        'Put the code inside `onFilter`',
        evidence.code.edit(
          { chunk: 'script', from: 0, to: script.length },
          `function onFilter(t, f, e)\n${script.trimEnd().replace(/^(?=.)/gm, /\[=*\[/.test(script) ? '' : '  ')}\nend\n`,
        ),
      ),
      cause:
        'This script has no callback, and its `return` is not inside a function. That worked only before version 8 of the app.',
      effect: 'The app runs it once, ignores the result and shows every task.',
      remedy:
        'Put the code between `function onFilter(t, f, e)` and `end`. Write `f.` before each field, as in `f.due`.',
      places: [evidence.code.place(statement)],
    };
  },
};
