/** Moves a callback from the script to the Lua config. */
import { isWithin, type Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { CALLBACKS } from '../../../simpletask/callback-facts.ts';
import { fixOf, removedWithGap } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';

/** Moves a callback with all that it uses. What the script uses too is copied. */
export function moveToConfig({ code, flow, setup }: Evidence, callback: Node): Fix | undefined {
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
