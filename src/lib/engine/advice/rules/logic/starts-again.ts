import { valueGivenTo, type Variable } from '../../../code/variables.ts';
import {
  ancestors,
  baseOf,
  enclosingFunction,
  isLoop,
  isTarget,
  isWithin,
  type Node,
} from '../../../lua/tree.ts';
import type { Evidence, Rule } from '../../rule.ts';

/** Whether a statement runs at most once a call, or once for each of a task's names, which never repeat. */
const runsOnce = ({ flow }: Evidence, statement: Node, mayWalkNames = false): boolean =>
  [...ancestors(statement)].every(
    (outer) =>
      !isLoop(outer) ||
      (mayWalkNames &&
        outer.type === 'ForGenericStatement' &&
        /^f\.(?:lists|tags)$/.test(
          flow.meaningOf(flow.callBehind(outer.iterators[0] as Node)?.args[0]) ?? '',
        )),
  );

/** `n = n + 1` once, and only ever read after that, so that it is always the same number. */
function countsOnce(evidence: Evidence, { name, writes, reads }: Variable): boolean {
  const step = writes[1]?.parent;
  return (
    writes.length === 2 &&
    !!step &&
    enclosingFunction(step) === enclosingFunction(writes[0]) &&
    evidence.code.text(step).replace(/\s/g, '') === `${name}=${name}+1` &&
    runsOnce(evidence, step) &&
    reads.every((read) => read.from > step.from && isWithin(read, step.parent as Node))
  );
}

/** A key is looked up before the one place that stores it. */
function looksBeforeStoring(evidence: Evidence, { writes, reads }: Variable): boolean {
  const lookups = reads.map((read) => (baseOf(read.parent) === read ? read.parent : undefined));
  const [store, ...others] = lookups.filter((lookup) => !lookup || isTarget(lookup));
  return (
    writes.length === 1 &&
    !!store?.parent &&
    others.length === 0 &&
    enclosingFunction(store) === enclosingFunction(writes[0]) &&
    runsOnce(evidence, store, true) &&
    lookups.some((lookup) => lookup && lookup !== store && lookup.from < (store.parent?.to ?? 0))
  );
}

export const startsAgain: Rule = {
  id: 'starts-again',
  lesson: 'learn/functions/#trap-a-count-that-starts-again',
  *check(evidence) {
    const { code, flow } = evidence;
    for (const variable of flow.variables.all) {
      const { name, declaration } = variable;
      const start = declaration && valueGivenTo(declaration);
      const owner = declaration && enclosingFunction(declaration);
      if (!start || !owner || !flow.callbacks.has(owner)) continue;
      const isCount = start.type === 'NumericLiteral' && countsOnce(evidence, variable);
      const isMemory = /^\{\s*\}$/.test(code.text(start)) && looksBeforeStoring(evidence, variable);
      if (!isCount && !isMemory) continue;
      const statement = declaration.parent as Node;
      const top = [owner, ...ancestors(owner)].at(-2) as Node;
      yield {
        cause: `\`${name}\` starts again for each task, because its \`local\` is inside the function.`,
        effect: `On the phone it ${isCount ? 'is the same number for every task' : 'remembers nothing about earlier tasks'}.`,
        remedy: 'Move that line above the function.',
        places: [code.place(statement)],
        // What the config keeps would last through every refresh.
        fix:
          statement.chunk === 'script' && statement.children.length === 2
            ? {
                label: 'Move the line above the function',
                edits: [
                  code.edit({ ...top, to: top.from }, `${code.text(statement)}\n\n`),
                  code.edit(
                    {
                      ...statement,
                      to:
                        statement.to + code.text({ ...owner, from: statement.to }).search(/[^\s;]/),
                    },
                    '',
                  ),
                ],
              }
            : undefined,
      };
    }
  },
};
