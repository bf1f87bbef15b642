import { alwaysReturns, isWithin, type Node } from '../../../lua/tree.ts';
import { lastReturn, returnOfResult } from '../../return-fixes.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

const HIDES = 'On the phone every task is left out.';
const EFFECTS = {
  onFilter: HIDES,
  onTextSearch: HIDES,
  onGroup: 'On the phone the heading reads “nil”.',
  onDisplay: 'On the phone every row reads “nil”.',
  onSort: 'On the phone every task gets the same key, “nil”.',
};

/** `if f.completed then return false end`, with nothing after it, can never show a task. */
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
    cause: '`onFilter` says which tasks to leave out, but never returns `true` for the others.',
    effect: HIDES,
    remedy: 'Add `return true` before its last `end`.',
    places: [code.place(name)],
    fix: fixOf('Add `return true` at the end', lastReturn(code, filter, 'true')),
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
