/** Tests that gave the same result for every made-up task, or that none of them reached. */
import {
  enclosingFunction,
  isComparison,
  isWithin,
  operandsOf,
  type Node,
} from '../../../../lua/tree.ts';
import type { Evidence, Finding } from '../../../rule.ts';
import { testsIn } from '../../../trial/explore.ts';
import { wentBothWays } from '../../../trial/explored.ts';
import { joinedWithAnd, narrowerFirst } from './reordering.ts';

export const NEVER_HAPPENS = 'On the phone the code that needs this condition never runs.';

/** What a test reads of the task, such as `f.due`. */
const subjectsOf = ({ flow }: Evidence, test: Node): string[] =>
  [...flow.sourcesOf(test)].flatMap((node) => /^[fe]\..+/.exec(flow.meaningOf(node) ?? '') ?? []);

/** A test of whether a value is there at all, or of its type. One too many does no harm. */
const isGuard = ({ code }: Evidence, test: Node): boolean =>
  !isComparison(test) || /(?:nil|""|false)$|^type\b/.test(code.text(test));

/** Whether a node is in a callback, or in a helper that only ever gets the whole task. */
function getsTheTask({ flow }: Evidence, node: Node): boolean {
  const owner = enclosingFunction(node);
  const isWhole = (name: Node): boolean => /^[tfe]$/.test(flow.meaningOf(name) ?? '');
  return (
    !!owner &&
    (flow.callbacks.has(owner) ||
      (owner.chunk === 'script' && (owner.parameters as Node[]).every(isWhole)))
  );
}

/** `not f.due` after `f.due` has been tested is care, and `DEBUG and …` is a switch. */
function asksSomething(evidence: Evidence, test: Node): boolean {
  const operands = operandsOf(test);
  const varies = (node: Node): boolean => wentBothWays(evidence, node);
  if (operands.some((node) => !evidence.flow.dependsOnTask(node) && !varies(node))) return false;
  return operands.length > 1 ? operands.some(varies) : !isGuard(evidence, test);
}

/** The conditions of branches, and the chains of `and` and `or`, that never varied. The shortest come first. */
function oneSidedTests(evidence: Evidence): Node[] {
  const { code, flow, trial } = evidence;
  const isBranch = ({ parent }: Node): boolean =>
    !!parent && 'condition' in parent && parent.type.endsWith('Clause');
  return code.nodes
    .filter(
      (node) =>
        (isBranch(node) || node.type === 'LogicalExpression') &&
        trial.profile.of(node) &&
        !wentBothWays(evidence, node),
    )
    .filter(
      (node) =>
        flow.isCondition(node) && getsTheTask(evidence, node) && asksSomething(evidence, node),
    )
    .sort((a, b) => a.to - a.from - (b.to - b.from));
}

/** The nearest earlier test in the same function that reads the same part of the task. */
function testAbove(evidence: Evidence, node: Node): Node | undefined {
  const subjects = subjectsOf(evidence, node);
  return testsIn(evidence.code, evidence.flow).findLast(
    (test) =>
      isWithin(test, enclosingFunction(node)!) &&
      test.to < node.from &&
      subjectsOf(evidence, test).some((name) => subjects.includes(name)),
  );
}

function ofAlwaysTrue(
  evidence: Evidence,
  node: Node,
  above: Node | undefined,
): Finding | undefined {
  // A last `elseif` may well take all that is left.
  if (node.type !== 'LogicalExpression' || (above && !isGuard(evidence, above))) return undefined;
  return {
    cause: `${evidence.code.quote(node)} is true for every possible task.`,
    effect: 'On the phone this condition has no effect.',
    remedy: 'One of its parts is always true. If both parts must be true, join them with `and`.',
    fix: joinedWithAnd(evidence, node),
  };
}

function ofAlwaysFalse(
  evidence: Evidence,
  node: Node,
  above: Node | undefined,
): Finding | undefined {
  const { code, flow } = evidence;
  const join = node.type === 'LogicalExpression' ? node.operator : undefined;
  // The caller of a helper may have tested first.
  if (!above && !join && !flow.callbacks.has(enclosingFunction(node)!)) return undefined;
  const hasStrictDate =
    /[<>][^=]/.test(code.text(node)) &&
    subjectsOf(evidence, node).some((name) => /^f.*(?:due|threshold|date)$/.test(name));
  return {
    cause: `The condition ${code.quote(node)} is false for every task${above ? ' that reaches it' : ''}.`,
    effect: NEVER_HAPPENS,
    fix: narrowerFirst(evidence, node),
    remedy:
      above && join !== 'and'
        ? 'An earlier condition is already true for those tasks. Put the condition that matches fewer tasks first.'
        : `Its parts cannot both be true. Perhaps you mean \`or\`${hasStrictDate ? ', or `<=` in place of `<`. A task’s date is exactly at midnight' : ''}.`,
  };
}

export function* constantTests(evidence: Evidence): Generator<Finding> {
  const told: Node[] = [];
  for (const node of oneSidedTests(evidence)) {
    if (told.some((inner) => isWithin(inner, node))) continue;
    const tell = evidence.trial.profile.of(node)?.wasTrue ? ofAlwaysTrue : ofAlwaysFalse;
    const finding = tell(evidence, node, testAbove(evidence, node));
    if (!finding) continue;
    told.push(node);
    yield { ...finding, places: [evidence.code.place(node)], isSymptom: true };
  }
}

/** An `elseif` below tests that take every task between them. */
export function* unreachedBranches(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial } = evidence;
  for (const { clauses } of code.all('IfStatement')) {
    const tests = clauses.flatMap((clause) =>
      'condition' in clause ? (clause.condition as Node) : [],
    );
    const at = tests.findIndex((test) => !trial.profile.of(test));
    if (
      at < 2 ||
      !getsTheTask(evidence, tests[at]) ||
      !wentBothWays(evidence, tests[at - 2]) ||
      !flow.dependsOnTask(tests[at - 1])
    )
      continue;
    yield {
      cause: `No task ever reaches the condition ${code.quote(tests[at])}.`,
      effect: NEVER_HAPPENS,
      remedy:
        'For every task, one of the conditions above it is true. Move this condition above them.',
      places: [code.place(tests[at])],
      isSymptom: true,
    };
  }
}
