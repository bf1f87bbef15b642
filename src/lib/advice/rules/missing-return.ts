import type { Rule } from '../rule.ts';

const HIDES = 'On the phone that hides every task.';
const EFFECTS = {
  onFilter: HIDES,
  onTextSearch: HIDES,
  onGroup: 'On the phone the heading reads “nil”.',
  onDisplay: 'On the phone every row reads “nil”.',
  onSort: 'On the phone every task gets the same key, “nil”.',
};

export const missingReturn: Rule = {
  id: 'missing-return',
  title: 'A function with no `return`',
  summary:
    'A function that only works something out gives `nil`. From `onFilter`, that hides every task.',
  lesson: 'learn/first-filter/#return-an-answer',
  *check({ seen, code, callbacks }) {
    for (const { closure, lines } of seen.valueless.values()) {
      const heading = code.heading(closure);
      const name = heading ? code.text(heading) : 'function';
      // Losing a task has a rule of its own.
      if (callbacks.logs.onAdd?.closure?.p === closure.p) continue;
      const [, effect] =
        Object.entries(EFFECTS).find(
          ([callback]) =>
            callbacks.logs[callback as keyof typeof EFFECTS]?.closure?.p === closure.p,
        ) ?? [];
      yield {
        cause: `${name === 'function' ? 'This function' : `\`${name}\``} has no \`return\`, so its answer is \`nil\`.`,
        effect:
          effect ?? 'On the phone whatever uses the answer gets `nil`, with no error to say so.',
        remedy: 'Put `return` in front of the answer.',
        places: [code.place(heading)],
        lines,
        explains: closure.p,
      };
    }
  },
};
