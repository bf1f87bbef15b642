import { alwaysReturns, isWithin, type Node } from '../../../lua/tree.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const HIDES = 'On the phone that hides every task.';
const EFFECTS = {
  onFilter: HIDES,
  onTextSearch: HIDES,
  onGroup: 'On the phone the heading reads “nil”.',
  onDisplay: 'On the phone every row reads “nil”.',
  onSort: 'On the phone every task gets the same key, “nil”.',
};

/** `if f.completed then return false end`, with nothing after it, has no way to say yes. */
function* neverYes({ code, screen, callbacks }: Evidence): Generator<Finding> {
  const name = code.heading(callbacks.logs.onFilter?.definition) as Node | undefined;
  const filter = name?.parent;
  if (
    filter?.type !== 'FunctionDeclaration' ||
    alwaysReturns(filter.body as Node[]) ||
    screen.shown.length > 0
  )
    return;
  const returns = code
    .all('ReturnStatement')
    .filter(
      ({ chunk, from, to }) => chunk === filter.chunk && filter.from < from && to < filter.to,
    );
  if (
    returns.length === 0 ||
    !returns.every((statement) => /^return\s+(?:false|nil)\b;?$/.test(code.text(statement)))
  )
    return;
  yield {
    cause: '`onFilter` returns `false` for some tasks, and nothing for the rest.',
    effect: HIDES,
    remedy: 'Add `return true` before its last `end`.',
    places: [code.place(name)],
    lines: screen.leftOut.filter(({ reason }) => reason === 'onFilter').map(({ line }) => line),
  };
}

export const missingReturn: Rule = {
  id: 'missing-return',
  lesson: 'learn/first-filter/#return-an-answer',
  alsoOnTrials: true,
  *check(evidence) {
    const { seen, code, callbacks } = evidence;
    yield* neverYes(evidence);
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
        cause: `${name === 'function' ? 'This function' : `\`${name}\``} has no \`return\`, so its answer is \`nil\`.`,
        effect:
          effect ?? 'On the phone whatever uses the answer gets `nil`, with no error to say so.',
        remedy: 'Put `return` in front of the answer.',
        places: [code.place(heading)],
        lines,
        explains: definition,
        follows: [definition],
      };
    }
  },
};
