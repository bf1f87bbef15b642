import { isTarget } from '../../../lua/tree.ts';
import { field, isFunction } from '../../../lua/vm/index.ts';
import { CALLBACK_NAMES, CALLBACKS } from '../../../simpletask/callback-facts.ts';
import type { Rule } from '../../rule.ts';

export const misplacedCallback: Rule = {
  id: 'misplaced-callback',
  lesson: 'learn/config/#script-or-config',
  *check({ callbacks, code }) {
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
          effect: 'The app never calls it, and does not say so.',
          remedy: 'Move it to the Lua config.',
          places: [code.place(definitions[0])],
        };
      }
      const nested = definitions.find(
        ({ parent }) =>
          parent?.type === 'FunctionDeclaration' && parent.parent?.type === 'FunctionDeclaration',
      );
      if (nested && !callbacks.has(name)) {
        yield {
          cause: `\`${name}\` is written inside another function, which never ran.`,
          effect: 'The app does not find it, and does not say so.',
          remedy: 'Close the function above with `end` before this one starts.',
          places: [code.place(nested)],
        };
      }
    }
  },
};
