/** Fixes for a callback that expects a table of all tasks. */
import type { LuaFunction } from '../../../code/flow.ts';
import type { Node, Span } from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, lineBreakAt, removed } from '../../edits.ts';
import { parameterList } from '../../invented/task-arguments.ts';
import type { Evidence } from '../../rule.ts';
import { forOneTask } from '../../task-loop-fixes.ts';

/** Keeps the body of a loop that picks the wanted tasks. */
export function withoutLoop(
  evidence: Evidence,
  owner: LuaFunction,
  loop: Node | undefined,
): Fix | undefined {
  const { code } = evidence;
  if (loop?.type !== 'ForGenericStatement' || loop.parent !== owner) return undefined;
  const one = forOneTask(evidence, loop, lineBreakAt(code, loop).slice(1));
  return (
    one &&
    fixOf(
      'Test one task at a time',
      code.edit(parameterList(evidence, owner), one.name),
      code.edit(loop, one.body),
      one.leftovers.map((statement) => removed(code, statement)),
    )
  );
}

/** Keeps the function that was given to `table.sort`. The fix for comparing two tasks goes on from there. */
export function onlyComparing(
  evidence: Evidence,
  owner: LuaFunction,
  inner: Node | undefined,
): Fix | undefined {
  const { code } = evidence;
  if (inner?.type !== 'FunctionDeclaration' || owner.body.length > 2) return undefined;
  const from = (node: LuaFunction): Span => ({ ...parameterList(evidence, node), to: node.to });
  return fixOf(
    'Keep only the comparison',
    code.edit(
      from(owner),
      code.text(from(inner)).replaceAll(lineBreakAt(code, owner.body[0] as Node), '\n'),
    ),
  );
}
