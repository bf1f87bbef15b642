import {
  enclosingFunction,
  isComparison,
  isInLoop,
  isWithin,
  operandsOf,
  type Node,
} from '../../../lua/tree.ts';
import { comparisonsIn } from '../../find-comparisons.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { testsIn } from '../../trial/explore.ts';
import { isExplored, namesItsKeys } from '../../trial/explored.ts';

const wentBothWays = ({ trial }: Evidence, node: Node): boolean =>
  !!trial.profile.of(node)?.wasTrue && !!trial.profile.of(node)?.wasFalse;

/** Whether the made-up tasks can be trusted to have shown all that the script can do. */
function isConclusive(evidence: Evidence): boolean {
  const { code, flow, trial, callbacks } = evidence;
  const remembers = Object.values(callbacks.logs).some(({ stores }) => stores);
  return (
    trial.isComplete &&
    !remembers &&
    namesItsKeys(evidence) &&
    testsIn(code, flow).every(
      (test) =>
        !trial.profile.of(test) ||
        // Going both ways on some pass does not show what all the passes can do together.
        (wentBothWays(evidence, test) && !isInLoop(test)) ||
        isExplored(evidence, test),
    )
  );
}

/** What a test reads of the task, such as `f.due`. */
const subjectsOf = ({ flow }: Evidence, test: Node): string[] =>
  [...flow.sourcesOf(test)].flatMap((node) => /^[fe]\..+/.exec(flow.meaningOf(node) ?? '') ?? []);

const isSpare = ({ code }: Evidence, test: Node): boolean =>
  !isComparison(test) || /(?:nil|""|false)$|^type\b/.test(code.text(test));

/** Whether a node is in a callback, or in a helper that is only ever handed the whole task. */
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
  const { flow } = evidence;
  const operands = operandsOf(test);
  const isSwitchedOff = operands.some(
    (node) => !flow.dependsOnTask(node) && !wentBothWays(evidence, node),
  );
  return (
    !isSwitchedOff &&
    (operands.length > 1
      ? operands.some((node) => wentBothWays(evidence, node))
      : !isSpare(evidence, test))
  );
}

function* constantTests(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial } = evidence;
  const tests = testsIn(code, flow);
  const candidates = code.nodes.filter((node) => {
    const isBranch =
      !!node.parent && 'condition' in node.parent && node.parent.type.endsWith('Clause');
    return (
      (isBranch || node.type === 'LogicalExpression') &&
      flow.isCondition(node) &&
      getsTheTask(evidence, node)
    );
  });
  const told: Node[] = [];
  for (const node of candidates.sort((a, b) => a.to - a.from - (b.to - b.from))) {
    const seen = trial.profile.of(node);
    if (
      !seen ||
      seen.wasTrue === seen.wasFalse ||
      !asksSomething(evidence, node) ||
      told.some((inner) => isWithin(inner, node))
    )
      continue;
    const subjects = subjectsOf(evidence, node);
    const above = tests.findLast(
      (test) =>
        isWithin(test, enclosingFunction(node)!) &&
        test.to < node.from &&
        subjectsOf(evidence, test).some((name) => subjects.includes(name)),
    );
    const isChain = node.type === 'LogicalExpression';
    // A last `elseif` may well take all that is left, and a helper's caller may have tested first.
    if (
      seen.wasTrue
        ? !isChain || (above && !isSpare(evidence, above))
        : !above && !isChain && !flow.callbacks.has(enclosingFunction(node)!)
    )
      continue;
    told.push(node);
    const hasStrictDate =
      /[<>][^=]/.test(code.text(node)) &&
      subjects.some((name) => /^f.*(?:due|threshold|date)$/.test(name));
    const join = isChain ? node.operator : undefined;
    yield {
      cause: seen.wasTrue
        ? `${code.quote(node)} is true for every task there could be.`
        : `No task ${above ? 'that gets this far ' : ''}could ever pass the test ${code.quote(node)}.`,
      effect: seen.wasTrue
        ? 'On the phone it rules nothing out.'
        : 'On the phone what depends on it never happens.',
      remedy: seen.wasTrue
        ? 'One of its parts always holds. For “neither of these”, join them with `and`.'
        : above && join !== 'and'
          ? 'An earlier test has already taken those tasks. Put the narrower test first.'
          : `Its parts cannot hold together. Perhaps you mean \`or\`${hasStrictDate ? ', or `<=` for `<`: a task’s date is exactly midnight' : ''}.`,
      places: [code.place(node)],
      isSymptom: true,
    };
  }
}

/** An `elseif` below tests that take every task between them. */
function* unreachedBranches(evidence: Evidence): Generator<Finding> {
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
      cause: `No task ever gets as far as the test ${code.quote(tests[at])}.`,
      effect: 'On the phone what depends on it never happens.',
      remedy: 'The tests above it take every task between them. Move it up.',
      places: [code.place(tests[at])],
      isSymptom: true,
    };
  }
}

function* constantFilter(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial, callbacks, screen } = evidence;
  const [filter] = [...flow.callbacks].findLast(([, name]) => name === 'onFilter') ?? [];
  const tests = testsIn(code, flow).filter(
    (test) => filter && flow.sourcesOf(filter).has(test) && flow.dependsOnTask(test),
  );
  const log = callbacks.logs.onFilter;
  if (
    !filter ||
    tests.length === 0 ||
    log?.prints ||
    !tests.some((test) => isComparison(test) || wentBothWays(evidence, test))
  )
    return;
  const takesNone = trial.accepted.size === 0 && screen.shown.length === 0;
  const takesAll =
    !trial.rejectsSome && !screen.leftOut.some(({ reason }) => reason === 'onFilter');
  // A list left empty on purpose, as in `skip = {}`, makes a filter that takes all.
  if (
    !(takesNone || (takesAll && tests.every((test) => trial.profile.of(test)))) ||
    testsIn(code, flow).some(
      (test) =>
        !flow.dependsOnTask(test) && trial.profile.of(test) && !wentBothWays(evidence, test),
    )
  )
    return;
  yield {
    cause: `${takesNone ? 'No task could ever pass' : 'Every task there could be passes'} this \`onFilter\`.`,
    effect: takesNone
      ? 'On the phone the list is always empty.'
      : 'On the phone it never hides a task.',
    remedy: 'Tap a task to see which part decides.',
    places: [code.place(code.heading(log?.definition) ?? (filter.identifier as Node | undefined))],
    isSymptom: true,
  };
}

const ORDERS: Record<string, (a: string | number, b: string | number) => boolean> = {
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '==': (a, b) => a === b,
};

/** Two bounds on one value that leave no room between them. This holds whatever the value is made from. */
function* crossedBounds(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  const written = (node: Node): string | number | undefined => {
    const value = flow.variables.resolved(node);
    return value.type === 'NumericLiteral' ? value.value : code.string(value);
  };
  const bounds = comparisonsIn(evidence).filter(
    ({ node, other }) =>
      node.parent?.type === 'LogicalExpression' &&
      node.parent.operator === 'and' &&
      written(other) !== undefined &&
      // Code that the present settings never reach is there for other settings.
      (other.type !== 'Identifier' || evidence.trial.profile.of(node)),
  );
  for (const lower of bounds.filter(({ operator }) => /^(?:>=?|==)$/.test(operator))) {
    const upper = bounds.find(({ node, side, operator, other }) => {
      const isNext =
        node !== lower.node &&
        (node.parent === lower.node.parent ||
          node.parent === lower.node.parent?.parent ||
          node.parent?.parent === lower.node.parent);
      const [from = 0, to = 0] = [written(lower.other), written(other)];
      const fits =
        ORDERS[
          operator === '==' && lower.operator === '=='
            ? '=='
            : operator === '<' || lower.operator === '>'
              ? '<'
              : '<='
        ];
      return (
        isNext &&
        operator in ORDERS &&
        code.text(side) === code.text(lower.side) &&
        typeof from === typeof to &&
        !fits(from, to)
      );
    });
    if (!upper || (upper.isEquality && lower.isEquality && upper.node.from < lower.node.from))
      continue;
    const span = {
      ...lower.node,
      from: Math.min(lower.node.from, upper.node.from),
      to: Math.max(lower.node.to, upper.node.to),
    };
    yield {
      cause: `Nothing could ever pass the test ${code.quote(span)}.`,
      effect: 'On the phone what depends on it never happens.',
      remedy: `${code.quote(lower.side)} cannot be both at once. Perhaps you mean \`or\`.`,
      places: [code.place(span)],
      isSymptom: true,
    };
  }
}

export const neverTrue: Rule = {
  id: 'never-true',
  lesson: 'learn/sets/#and-or-not',
  doubtsTheWish: true,
  *check(evidence) {
    const crossed = [...crossedBounds(evidence)];
    if (crossed.length > 0 || !isConclusive(evidence)) return yield* crossed;
    const tests = [...constantTests(evidence), ...unreachedBranches(evidence)];
    yield* tests.length > 0 ? tests : constantFilter(evidence);
  },
};
