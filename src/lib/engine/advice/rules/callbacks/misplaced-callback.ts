import { isTarget } from '../../../lua/tree.ts';
import { field, isFunction } from '../../../lua/vm/index.ts';
import { CALLBACK_NAMES, CALLBACKS } from '../../../simpletask/callback-facts.ts';
import { fixOf, removed } from '../../edits.ts';
import type { Rule } from '../../rule.ts';
import { moveToConfig } from './misplaced-callback-fixes.ts';

export const misplacedCallback: Rule = {
  id: 'misplaced-callback',
  lesson: 'learn/config/#script-or-config',
  *check(evidence) {
    const { callbacks, code } = evidence;
    const scope = callbacks.chunks.script?.scope;
    for (const name of CALLBACK_NAMES) {
      const definitions = code.assignments(name);
      if (
        CALLBACKS[name].configOnly &&
        scope &&
        isFunction(field(scope, name)) &&
        code.variables(name).every(isTarget)
      ) {
        yield {
          cause: `\`${name}\` is in a filter’s script, and the app looks for it only in the Lua config.`,
          effect: 'The app never calls it, and shows no error.',
          remedy: 'Move it to the Lua config.',
          places: [code.place(definitions[0])],
          fix: moveToConfig(
            evidence,
            definitions.find(({ chunk }) => chunk === 'script')?.parent ?? code.nodes[0],
          ),
        };
      }
      const nested = definitions.find(
        ({ parent }) =>
          parent?.type === 'FunctionDeclaration' && parent.parent?.type === 'FunctionDeclaration',
      );
      if (nested && (!callbacks.has(name) || evidence.flow.callbackAround(nested.parent!))) {
        yield {
          cause: `\`${name}\` is inside another function, but a callback must be outside all functions.`,
          effect: 'The app does not find it until that other function has run.',
          remedy: 'Write the `end` of the first function before this function starts.',
          places: [code.place(nested)],
          fix: fixOf(
            'Move it out of that function',
            removed(code, nested.parent!),
            code.edit(
              { ...nested, from: nested.parent!.parent!.to, to: nested.parent!.parent!.to },
              `\n\n${code.text(nested.parent!)}`,
            ),
          ),
        };
      }
    }
  },
};
