/** Statements that try to show or hide a task, where the app wants `true` or `false` to be returned. */
import { valueGivenTo } from '../code/variables.ts';
import { ancestors, argumentsOf, baseOf, isWithin, type Node } from '../lua/tree.ts';
import type { Edit } from '../problem.ts';
import { operand } from './edits.ts';
import type { Evidence } from './rule.ts';
import { folded } from './vocabulary.ts';

export interface Verdict {
  statement: Node;
  /** The Lua to return in its place. */
  shows: string;
}

const SHOWS = /^(?:set|is)?(?:show|shown|visible|visibility|display|include|keep)(?:task)?$/;
const HIDES = /^(?:set|is)?(?:hide|hidden|exclude|skip|remove)(?:task)?$/;
const COLLECTS = /^(?:insert|add|push|append|print)$/;

function verdictOf(
  { code, flow }: Evidence,
  statement: Node,
  isTask: (node: Node | undefined) => boolean,
  mayCollect: boolean,
): string | undefined {
  const [first] = statement.children;
  const isCall = statement.type === 'CallStatement';
  if (isCall && flow.functionCalled(first)) return undefined;
  const named = isCall ? baseOf(first)! : first;
  const name = folded(code.keyOf(named) ?? code.text(named));
  const values = isCall ? argumentsOf(first) : [valueGivenTo(first) ?? first];
  const hasTask = values.some(
    (value) => isTask(value) || (name === 'print' && isTask(baseOf(value))),
  );
  if (mayCollect && hasTask && (isCall ? COLLECTS.test(name) : named.type === 'IndexExpression'))
    return 'true';
  if (!(SHOWS.test(name) || HIDES.test(name)) || !(hasTask || isTask(baseOf(named))))
    return undefined;
  const value = values.find((given) => !isTask(given));
  const text = value ? code.text(value) : 'true';
  if (SHOWS.test(name)) return text;
  return { true: 'false', false: 'true' }[text] ?? `not ${operand(code, value!)}`;
}

/** With `mayCollect`, to print the task or to put it in a table also shows it. */
export function verdictsIn(
  evidence: Evidence,
  block: Node,
  task: Node[],
  mayCollect: boolean,
): Verdict[] {
  const { code, flow } = evidence;
  const isTask = (node: Node | undefined): boolean =>
    task.includes(flow.variables.of(node)?.declaration as Node);
  return [...code.all('CallStatement'), ...code.all('AssignmentStatement')]
    .filter((statement) => isWithin(statement, block))
    .flatMap((statement) => {
      const shows = verdictOf(evidence, statement, isTask, mayCollect);
      return shows ? { statement, shows } : [];
    });
}

/** Undefined where a later statement may overrule an earlier one. `last` is for the tasks that are left. */
export function asReturns(
  { code }: Evidence,
  block: Node,
  verdicts: Verdict[],
): { edits: Edit[]; last: string } | undefined {
  const answers = new Set(verdicts.map(({ shows }) => shows));
  const isLast = (node: Node): boolean =>
    node.type.endsWith('Clause') ||
    node.parent?.children.every(({ from }) => from <= node.from) === true;
  const areAlike = answers.size === 1 && /^(?:true|false)$/.test([...answers][0]);
  const isFinal = ({ statement }: Verdict): boolean =>
    [statement, ...(areAlike ? [] : ancestors(statement))].every(
      (node) => isWithin(block, node) || isLast(node),
    );
  return verdicts.length > 0 && verdicts.every(isFinal)
    ? {
        edits: verdicts.map(({ statement, shows }) => code.edit(statement, `return ${shows}`)),
        last: String(!answers.has('true')),
      }
    : undefined;
}

/** Whether every way through these statements ends in a verdict. */
export function alwaysDecides(body: Node[], verdicts: Verdict[]): boolean {
  const last = body.at(-1);
  return last?.type === 'IfStatement'
    ? last.clauses.at(-1)?.type === 'ElseClause' &&
        last.clauses.every((clause) => alwaysDecides(clause.body as Node[], verdicts))
    : verdicts.some(({ statement }) => statement === last);
}
