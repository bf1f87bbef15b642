import { isTarget, isWithin, type Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { field, isFunction } from '../../../lua/vm/index.ts';
import { CALLBACK_NAMES, CALLBACKS } from '../../../simpletask/callback-facts.ts';
import { fixOf, removed, removedWithGap } from '../../edits.ts';
import type { Evidence, Rule } from '../../rule.ts';

/** Moves a callback with all that it uses. What the script uses too is copied. */
function moveToConfig({ code, flow, setup }: Evidence, callback: Node): Fix | undefined {
  const statements = code.all('Chunk').find(({ chunk }) => chunk === 'script')!.children;
  const needs = (roots: Node[]): Node[] => {
    const sources = roots.flatMap((root) => [...flow.sourcesOf(root)]);
    const variables = new Set(sources.map((source) => flow.variables.of(source)));
    const fills = (statement: Node): boolean =>
      statement.type !== 'FunctionDeclaration' &&
      code
        .variables()
        .some(
          (name) =>
            isWithin(name, statement) &&
            statement.from === name.from &&
            variables.has(flow.variables.of(name)),
        );
    return statements.filter(
      (statement) => sources.some((source) => isWithin(source, statement)) || fills(statement),
    );
  };
  const stays = needs(
    [...flow.callbacks].flatMap(([owner, name]) => (CALLBACKS[name].configOnly ? [] : owner)),
  );
  const moved = needs([callback]);
  const isAll = stays.length === 0;
  const end = setup.config.length;
  const text = isAll
    ? setup.settings.script
    : moved.map((statement) => code.text(statement)).join('\n\n');
  return fixOf(
    'Move it to the Lua config',
    code.edit({ chunk: 'config', from: end, to: end }, (setup.config.trim() && '\n\n') + text),
    isAll
      ? code.edit({ chunk: 'script', from: 0, to: text.length }, '')
      : moved
          .filter((statement) => !stays.includes(statement))
          .map((statement) => removedWithGap(code, statement)),
  );
}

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
