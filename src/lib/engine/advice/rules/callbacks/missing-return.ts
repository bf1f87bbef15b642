import { alwaysReturns, enclosingFunction, isWithin, type Node } from '../../../lua/tree.ts';
import { lastReturn, returnOfResult } from '../../return-fixes.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const HIDES = 'On the phone every task is left out.';
const EFFECTS = {
  onFilter: HIDES,
  onTextSearch: HIDES,
  onGroup: 'On the phone the heading is “nil”.',
  onDisplay: 'On the phone every row is “nil”.',
  onSort: 'On the phone every task gets the same key, “nil”.',
};

/** A last `if … then return false end` is only written by someone who takes `true` for granted after it. */
function* neverTrueAtTheEnd({ code, flow }: Evidence): Generator<Finding> {
  const filters = [...flow.callbacks].flatMap(([owner, name]) =>
    name === 'onFilter' ? owner : [],
  );
  const helpers = flow.answersOf('onFilter').flatMap((answer) => flow.functionCalled(answer) ?? []);
  for (const owner of new Set([...filters, ...helpers])) {
    const last = (owner.body as Node[]).findLast(({ type }) => type !== 'FunctionDeclaration');
    const returns = code
      .all('ReturnStatement')
      .filter(
        (statement) => last && isWithin(statement, last) && enclosingFunction(statement) === owner,
      );
    if (
      returns.length === 0 ||
      alwaysReturns([last!]) ||
      !returns.every((statement) => /^return\s+(?:false|nil)\b;?$/.test(code.text(statement)))
    )
      continue;
    const name = (owner.identifier ?? owner.parent!.children[0]) as Node;
    yield {
      cause: `${code.quote(name)} returns \`false\` for some tasks, but it does not return \`true\` for the other tasks.`,
      effect: 'On the phone the other tasks are left out too.',
      remedy: 'Add `return true` before its last `end`.',
      places: [code.place(name)],
      fix: fixOf('Add `return true` at the end', lastReturn(code, owner, 'true')),
    };
  }
}

export const missingReturn: Rule = {
  id: 'missing-return',
  lesson: 'learn/first-filter/#return-an-answer',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code, callbacks } = evidence;
    yield* neverTrueAtTheEnd(evidence);
    for (const [definition, { lines }] of seen.valueless) {
      const heading = code.heading(definition);
      const written = heading ? code.text(heading) : '';
      const name = /^\w/.test(written) ? written : 'function';
      // `gsub` takes no answer to mean that the text stays as it is.
      if (
        heading &&
        evidence.flow
          .calls('string.gsub')
          .some(
            ({ args }) => args[2] && isWithin(heading, evidence.flow.variables.resolved(args[2])),
          )
      )
        continue;
      // Losing a task has a rule of its own.
      if (callbacks.logs.onAdd?.definition === definition) continue;
      const [, effect] =
        Object.entries(EFFECTS).find(
          ([callback]) =>
            callbacks.logs[callback as keyof typeof EFFECTS]?.definition === definition,
        ) ?? [];
      yield {
        cause: `${name === 'function' ? 'This function' : `\`${name}\``} has no \`return\`, so its result is \`nil\`.`,
        effect: effect ?? 'On the phone the code that calls it gets `nil`, and no error is shown.',
        remedy: 'Put `return` in front of the result.',
        places: [code.place(heading)],
        lines,
        fix: returnOfResult(
          evidence,
          code.near(definition.site, ({ type }) => type === 'FunctionDeclaration'),
        ),
        explains: definition,
        follows: [definition],
      };
    }
  },
};
