/** A loop over all tasks, where the app calls `onFilter` with one task at a time. */
import { baseOf, isWithin, type Node, type NodeOf } from '../lua/tree.ts';
import { applyEdits, type Edit } from '../problem.ts';
import { lineBreakAt } from './edits.ts';
import type { Evidence } from './rule.ts';
import { alwaysDecides, asReturns, verdictsIn } from './verdicts.ts';

interface OneTask {
  /** The loop's name for a task. */
  name: string;
  /** The statements of the loop, which now return whether the task is shown. */
  body: string;
  /** The statements beside the loop that only serve the table of all tasks, or of the results. */
  leftovers: Node[];
}

/** `indent` is for each line of the body after the first. */
export function forOneTask(
  evidence: Evidence,
  loop: NodeOf<'ForGenericStatement'>,
  indent: string,
): OneTask | undefined {
  const { code, flow } = evidence;
  const task = loop.variables.at(-1) as Node;
  const verdicts = verdictsIn(evidence, loop, [task], true);
  const returns = asReturns(evidence, loop, verdicts);
  if (!returns) return undefined;
  const statements = loop.body as Node[];
  const span = { ...statements[0], to: statements.at(-1)!.to };
  const shifted = ({ from, to, insert }: Edit): Omit<Edit, 'source'> => ({
    from: from - span.from,
    to: to - span.from,
    insert,
  });
  const body = applyEdits(code.text(span), returns.edits.map(shifted)).replaceAll(
    lineBreakAt(code, span).replace(/^ $/, '\n'),
    `\n${indent}`,
  );

  const used = (outer: Node): unknown[] =>
    code
      .variables()
      .filter((name) => isWithin(name, outer) && !/^(?:i?pairs|table|print)$/.test(name.name))
      .map((name) => flow.variables.of(name));
  const tables = [loop.iterators[0] as Node, ...verdicts.map(({ statement }) => statement)]
    .flatMap(used)
    .filter((variable) => variable !== flow.variables.of(task));
  const collected = verdicts.every(({ shows }) => shows === 'true')
    ? tables
    : used(baseOf(loop.iterators[0] as Node) ? (loop.iterators[0] as Node) : task);
  return {
    name: code.text(task),
    body: alwaysDecides(statements, verdicts) ? body : `${body}\n${indent}return ${returns.last}`,
    leftovers: (loop.parent as NodeOf<'Chunk'>).body.filter(
      (statement) =>
        statement !== loop &&
        statement.type !== 'FunctionDeclaration' &&
        used(statement as Node).some((variable) => collected.includes(variable)),
    ) as Node[],
  };
}
