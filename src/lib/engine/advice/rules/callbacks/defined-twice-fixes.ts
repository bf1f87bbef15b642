/** Joins several definitions of one callback. */
import type { Node } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence } from '../../rule.ts';

interface Join {
  label: string;
  /** The start of each helper's name. */
  stem: string;
  body(helpers: string[]): string;
}

const filtersJoined = (word: string, label: string): Join => ({
  label,
  stem: 'filter',
  body: (helpers) =>
    `return ${helpers.map((helper) => `${helper}(t, f, e)`).join(`\n    ${word} `)}`,
});
const ALL = filtersJoined('and', 'Join them: show a task only if all of them show it');
const ANY = filtersJoined('or', 'Join them: show a task if one of them shows it');
const IN_TURN = 'Join them: make one change after the other';

/** The likeliest first. */
const JOINS: Record<string, Join[] | undefined> = {
  onFilter: [ALL, ANY],
  onAdd: [
    {
      label: IN_TURN,
      stem: 'add',
      body: (helpers) =>
        `${helpers.map((helper) => `t = ${helper}(t, f, e)\n  `).join('')}return t`,
    },
  ],
  onDisplay: [
    {
      label: IN_TURN,
      stem: 'display',
      body: (helpers) =>
        `${helpers.map((helper) => `t = ${helper}(t, f, e)`).join('\n  f.text = t\n  ')}\n  return t`,
    },
  ],
};

/** Filters that each ask for one list, or for one priority, are a choice. Other kinds narrow each other. */
function areAChoice({ code, flow }: Evidence, names: Node[]): boolean {
  const kinds = names.flatMap(({ parent }) =>
    /\bnot\b|~= *["']|== *nil|then\s+return false/.test(code.text(parent!))
      ? 'leaves out'
      : [...flow.sourcesOf(parent!)].flatMap((node) =>
          node.type === 'MemberExpression'
            ? (/^(?:lists|tags|priority|due|completed|find)$/.exec(node.identifier.name) ?? [])
            : [],
        ),
  );
  return new Set(kinds).size === 1 && /^(?:lists|tags|priority|find)$/.test(kinds[0]);
}

/** Makes each a local helper, and adds a callback that calls them all. */
function joining(
  { code }: Evidence,
  callback: string,
  names: Node[],
  { label, stem, body }: Join,
): Fix | undefined {
  const helpers = names.map((_, index) => `${stem}${index + 1}`);
  if (helpers.some((helper) => code.variables(helper).length > 0)) return undefined;
  const last = names.at(-1)!.parent!;
  // A pattern for the end of the line must be tried before anything is added there.
  const readsTheEnd = (helper: string): number =>
    Number(/\$["']/.test(code.text(names[helpers.indexOf(helper)].parent!)));
  const inTurn = [...helpers].sort((a, b) => readsTheEnd(b) - readsTheEnd(a));
  return fixOf(
    label,
    names.map((name, index) => {
      const start = { ...name.parent!, to: name.to };
      return code.edit(start, `local ${code.text(start).replace(callback, helpers[index])}`);
    }),
    code.edit(
      { ...last, from: last.to },
      `\n\nfunction ${callback}(t, f, e)\n  ${body(inTurn)}\nend`,
    ),
  );
}

export function joinFixes(
  evidence: Evidence,
  callback: string,
  names: Node[],
): (Fix | undefined)[] {
  const joins =
    callback === 'onFilter' && areAChoice(evidence, names) ? [ANY, ALL] : JOINS[callback];
  return (joins ?? []).map((join) => joining(evidence, callback, names, join));
}
