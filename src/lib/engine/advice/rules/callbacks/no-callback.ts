/** Code with no function at all for the app to call: a loop over all tasks, or a table of settings. */
import { valueGivenTo } from '../../../code/variables.ts';
import { keyAccess } from '../../../lua/literals.ts';
import { isLocal, type Node } from '../../../lua/tree.ts';
import { callbackMeantBy } from '../../callback-names.ts';
import { fixOf, removedWithGap } from '../../edits.ts';
import { fieldMeantBy } from '../../field-names.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { forOneTask } from '../../task-loop-fixes.ts';

function* loopOverTasks(evidence: Evidence): Generator<Finding> {
  const { code, flow, callbacks } = evidence;
  if (callbacks.failures.size === 0) return;
  const isInvented = (node: Node): boolean =>
    node.type === 'Identifier' &&
    /task|todo|items|^app$/i.test(node.name) &&
    !isLocal(node) &&
    flow.variables.of(node)?.writes.length === 0;
  for (const loop of code.all('ForGenericStatement')) {
    const sources = [...flow.sourcesOf(loop.iterators[0] as Node)];
    const tasks = loop.parent?.type === 'Chunk' && sources.find(isInvented);
    if (!tasks) continue;
    const one = forOneTask(evidence, loop, '  ');
    yield {
      cause: `The app has no ${code.quote(tasks)}, and a script cannot loop over all tasks.`,
      effect: 'The script stops with an error, and the app shows every task.',
      remedy: 'Write an `onFilter`. The app calls it once for each task.',
      places: [code.place(tasks)],
      covers: sources.map((source) => code.place(source)),
      fix:
        one &&
        fixOf(
          'Change the loop to an `onFilter`',
          code.edit(loop, `function onFilter(${one.name})\n  ${one.body}\nend`),
          one.leftovers.map((statement) => removedWithGap(code, statement)),
        ),
    };
    return;
  }
}

/** The test that a setting such as `context = "@work"` stands for. */
function testFor({ code }: Evidence, key: string, value: Node): string | undefined {
  const field = fieldMeantBy(key);
  const text = code.string(value);
  if (field === 'lists' || field === 'tags')
    return text && keyAccess(`f.${field}`, text.replace(/^[@+]/, ''));
  return field === 'priority' || field === 'completed'
    ? `f.${field} == ${code.text(value)}`
    : undefined;
}

function* tableOfSettings(evidence: Evidence): Generator<Finding> {
  const { code, flow, screen } = evidence;
  if (screen.printed) return;
  for (const { name, writes, reads } of flow.variables.all) {
    const table = writes.length === 1 && valueGivenTo(writes[0]);
    if (!table || table.type !== 'TableConstructorExpression') continue;
    if (!/filter|config|settings|options/i.test(name)) continue;
    if (reads.some(({ parent }) => parent?.type !== 'ReturnStatement')) continue;
    const settings = table.fields.flatMap((field) =>
      field.type === 'TableKeyString' ? { key: field.key.name, value: field.value as Node } : [],
    );
    const functions = settings.flatMap(({ key, value }) => {
      const meant = callbackMeantBy(key);
      return meant?.startsWith('t') && value.type.endsWith('Literal')
        ? `function ${meant}()\n  return ${code.text(value)}\nend`
        : [];
    });
    // A table in the config may be there for the scripts of other filters.
    const tests = settings.flatMap(
      ({ key, value }) => (table.chunk === 'script' && testFor(evidence, key, value)) || [],
    );
    if (functions.length + tests.length === 0) continue;
    const filter = `function onFilter(t, f, e)\n  return ${tests.join(' and ')}\nend`;
    yield {
      cause: `The app does not read the table \`${name}\`. It only calls functions.`,
      effect: 'On the phone these settings do nothing.',
      remedy: 'Write a callback for each setting.',
      places: [code.place(writes[0])],
      fix: fixOf(
        'Write the settings as callbacks',
        functions.length + tests.length === table.fields.length &&
          code.edit(table.parent!, [...functions, ...(tests[0] ? [filter] : [])].join('\n\n')),
        reads.map(({ parent }) => removedWithGap(code, parent!)),
      ),
    };
  }
}

export const noCallback: Rule = {
  id: 'no-callback',
  lesson: 'learn/troubleshooting/#nothing-changes',
  *check(evidence) {
    if (evidence.flow.callbacks.size > 0) return;
    yield* loopOverTasks(evidence);
    yield* tableOfSettings(evidence);
  },
};
