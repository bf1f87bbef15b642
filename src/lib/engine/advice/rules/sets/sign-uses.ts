/** Finds where a name with its `@` or `+` meets a task's names, which have none. */
import { hasOtherUses, trailOf } from '../../../code/origins.ts';
import { luaString } from '../../../lua/literals.ts';
import { isEquality, isTarget, type Node } from '../../../lua/tree.ts';
import type { Edit } from '../../../problem.ts';
import { operand } from '../../edits.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import { isJoin } from '../../joins.ts';
import type { Evidence } from '../../rule.ts';
import { SETS, type SetName } from '../../set-names.ts';
import { namesIn, setsIn } from './set-values.ts';

export interface SignUse {
  set: SetName;
  /** The text with the sign, or the sign alone where a name is joined to it. */
  literal: Node;
  key: string;
  edit: Edit;
}

/** The sign at the start of a name or of a pattern. */
const SIGN = /^(\^?)%?([@+])(?=[^\s@+]|$)/;

/** Each expression that is looked up in a set, or compared with its names, or searched for in them. */
function soughtIn(evidence: Evidence): { sought: Node; sets: SetName[] }[] {
  const { code, flow } = evidence;
  const stores = code.all('IndexExpression').filter(isTarget);
  // A table of the script's own that is filled with the names is a set too.
  const keysOf = (table: Node): SetName[] => {
    const { origins } = trailOf(evidence, table);
    const own = stores.filter(({ children: [base] }) =>
      origins.includes(flow.variables.resolved(base)),
    );
    return [
      ...setsIn(evidence, table).sets,
      ...own.flatMap(({ children: [, key] }) => namesIn(evidence, key)),
    ];
  };
  return [
    ...code
      .all('IndexExpression')
      .map(({ children: [table, sought] }) => ({ sought, sets: keysOf(table) })),
    ...comparisonsIn(evidence)
      .filter(({ node }) => isEquality(node))
      .map(({ side, other }) => ({ sought: other, sets: namesIn(evidence, side) })),
    ...flow
      .calls('string.find', 'string.match')
      .filter(({ node, args }) => args[1] && (flow.isCondition(node) || isEquality(node.parent)))
      .map(({ args }) => ({ sought: args[1], sets: namesIn(evidence, args[0]) })),
  ].filter(({ sets }) => sets.length > 0);
}

/** `name:sub(2)` is meant to take off the sign, and `name:sub(1, 5) == "+bill"` counts it in. */
export function signCuts(evidence: Evidence): { call: Node; edits: Edit[] }[] {
  const { code, flow } = evidence;
  const cuts = flow
    .calls('string.sub')
    .filter(({ args }) => args[0] && namesIn(evidence, args[0]).length > 0);
  return cuts.flatMap(({ node: call, args: [name, from, to] }) => {
    // With a second cut, the script is taking the name apart on purpose.
    if (cuts.length === 1 && from && !to && code.text(from) === '2')
      return { call, edits: [code.edit(call, code.text(name))] };
    const literal = isEquality(call.parent) ? call.parent?.children[1] : undefined;
    const text = (literal && code.string(literal)) ?? '';
    return literal && to && /^[@+]\w/.test(text) && code.text(to) === String(text.length)
      ? {
          call,
          edits: [
            code.edit(to, String(text.length - 1)),
            code.edit(literal, luaString(text.slice(1))),
          ],
        }
      : [];
  });
}

export function signUses(evidence: Evidence): SignUse[] {
  const { code } = evidence;
  const textOf = (node: Node): string => code.string(node) ?? '';
  if (!code.all('StringLiteral').some((node) => SIGN.test(textOf(node)))) return [];

  const searches = soughtIn(evidence).map((search) => ({
    ...search,
    trail: trailOf(evidence, search.sought),
  }));
  // A script that tries a name with and without its sign works.
  const isAlsoTried = (bare: string): boolean =>
    searches.some(
      ({ sought, trail }) =>
        code.text(sought) === bare || trail.origins.some((origin) => textOf(origin) === bare),
    );

  // With `name:sub(2)` or `name:gsub("^@", "")` the script takes the sign off by itself.
  const cut = searches
    .flatMap(({ trail }) =>
      trail.origins.flatMap((origin) => evidence.flow.callBehind(origin)?.args[0] ?? []),
    )
    .flatMap((text) => trailOf(evidence, text).origins);

  return searches.flatMap(({ sought, sets, trail }) =>
    trail.origins.flatMap((origin): SignUse | [] => {
      const isJoined = isJoin(origin);
      const [literal, rest] = isJoined ? origin.children : [origin];
      const key = textOf(literal);
      const set = sets.find((name) => SETS[name].sign === SIGN.exec(key)?.[2]);
      const bare = key.replace(SIGN, '$1');
      const isSignAlone = /^\^?$/.test(bare);
      if (!set || (isSignAlone && !isJoined) || evidence.vocabulary[set].has(key)) return [];
      if (cut.includes(origin) || isAlsoTried(isSignAlone ? code.text(rest) : bare)) return [];
      // A name that is also shown keeps its sign there.
      const isShown =
        hasOtherUses(evidence, trail) &&
        trail.origins.every((other) => other === origin || /^[@+]/.test(textOf(other)));
      const edit = isShown
        ? code.edit(sought, `${operand(code, sought)}:sub(2)`)
        : bare
          ? code.edit(literal, luaString(bare))
          : code.edit(origin, code.text(rest));
      return { set, literal, key, edit };
    }),
  );
}
