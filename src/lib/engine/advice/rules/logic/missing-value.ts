/** Fixes for a value that some tasks do not have: a test before it is used, or a default. */
import type { LuaFunction } from '../../../code/flow.ts';
import { trailOf } from '../../../code/origins.ts';
import { luaString } from '../../../lua/literals.ts';
import {
  ancestors,
  argumentsOf,
  enclosingFunction,
  isComparison,
  isEquality,
  isWithin,
  type Node,
} from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import { fixOf, insertedBefore, parameterAt, removed, replaced, statementOf } from '../../edits.ts';
import { isJoin, piecesOf, wholeJoin } from '../../joins.ts';
import type { Evidence } from '../../rule.ts';

const NOUNS: Record<string, string | undefined> = {
  'f.due': 'due date',
  'e.due': 'due date',
  'f.threshold': 'threshold date',
  'e.t': 'threshold date',
  'f.createdate': 'creation date',
  'f.completiondate': 'completion date',
  'f.priority': 'priority',
  'f.recurrence': 'recurrence',
};

interface Missing {
  /** Where it is used, and how it is written there. */
  at: Node;
  text: string;
  /** The part of the task that it comes from, such as `f.due`. */
  field: string | undefined;
}

export const nounOf = (field: string | undefined): string | undefined =>
  NOUNS[field ?? ''] ?? (field?.startsWith('e.') ? `\`${field.slice(2)}:\`` : undefined);

/** The part of the task, which not every task has, that a node's value is made from. */
export function optionalFieldOf(evidence: Evidence, node: Node): string | undefined {
  const { flow } = evidence;
  const near = trailOf(evidence, node).origins;
  return [...near, ...near.flatMap((origin) => [...flow.sourcesOf(origin)])]
    .map((source) => flow.meaningOf(source))
    .find(nounOf);
}

/** Whether a test leaves the task out when it is true. */
function leavesOut({ code }: Evidence, test: Node): boolean {
  let isNegated = false;
  for (const outer of ancestors(test)) {
    if (outer.type === 'UnaryExpression') isNegated = !isNegated;
    else if (outer.type !== 'LogicalExpression')
      return (
        isNegated !==
        ('condition' in outer && /^return false/.test(code.text(outer.children[1] ?? outer)))
      );
  }
  return false;
}

/**
 * What a test should say of a task without the value. No threshold date is like one long ago. Any
 * other test fails, unless it is an upper limit that leaves tasks out.
 */
function answerWithout(evidence: Evidence, test: Node, { at, field }: Missing): boolean {
  const { flow } = evidence;
  if (!isComparison(test) || isEquality(test)) return isComparison(test) && test.operator === '~=';
  const uses = (part: Node | undefined): boolean =>
    !!part &&
    [...flow.sourcesOf(part)].some(
      (source) => source === at || (!!field && flow.meaningOf(source) === field),
    );
  const isSubtracted = [...flow.sourcesOf(test)].some((part) =>
    part.type === 'BinaryExpression'
      ? part.operator === '-' && uses(part.children[1])
      : flow.callBehind(part)?.name === 'os.difftime' && uses(argumentsOf(part)[1]),
  );
  const wantsLess = (test.operator.startsWith('<') === uses(test.children[0])) !== isSubtracted;
  return nounOf(field) === 'threshold date' ? wantsLess : !wantsLess && leavesOut(evidence, test);
}

const without = ({ field }: Missing): string => `tasks with no ${nounOf(field) ?? 'value'}`;

function testFixes(evidence: Evidence, test: Node, missing: Missing): (Fix | undefined)[] {
  const { code, flow } = evidence;
  const likely = answerWithout(evidence, test, missing);
  return [likely, !likely].map((answer) => {
    const isAll =
      flow.callbackAround(test) === 'onFilter' &&
      (leavesOut(evidence, test) ? answer : test.parent?.type === 'ReturnStatement');
    const label = isAll
      ? `${answer === leavesOut(evidence, test) ? 'Leave out' : 'Show'} ${without(missing)}`
      : `Make this condition ${answer} for ${without(missing)}`;
    return fixOf(
      label,
      replaced(
        code,
        test,
        `${missing.text} ${answer ? '== nil or' : '~= nil and'} ${code.text(test)}`,
        answer ? 'or' : 'and',
      ),
    );
  });
}

/** `if not f.due then return … end` above the use. */
function earlyReturn(evidence: Evidence, owner: LuaFunction, missing: Missing): Fix | undefined {
  const { code, flow } = evidence;
  const { at, text, field } = missing;
  const statement = statementOf(at);
  const late = code
    .all('IfStatement')
    .find(
      ({ children: [clause, ...others], parent, from }) =>
        parent === statement.parent &&
        from > statement.to &&
        others.length === 0 &&
        [`not ${text}`, `${text} == nil`].includes(code.text(clause.children[0])),
    );
  if (late)
    return fixOf(
      `Test for ${without(missing)} first`,
      insertedBefore(code, statement, code.text(late)),
      removed(code, late),
    );

  const callback = flow.callbacks.get(owner);
  const heading = `No ${nounOf(field)?.replace(/[`:]/g, '') ?? 'value'}`;
  const usesLine =
    callback === 'onAdd' || piecesOf(wholeJoin(at)).some((piece) => flow.meaningOf(piece) === 't');
  const own = parameterAt(evidence, at, usesLine ? 't' : 'f');
  const [answer, label] = {
    onGroup: [luaString(heading), `Put % under “${heading}”`],
    onSort: ['"~"', 'Put % last'],
    onDisplay: [own && own.name + (usesLine ? '' : '.text'), 'Show only the text of %'],
    onAdd: [own?.name, 'Save % as they are'],
  }[callback as string] ?? ['false', callback ? 'Leave out %' : 'Return `false` for %'];
  return fixOf(
    `${label}`.replace('%', without(missing)),
    callback === 'onDisplay' ? own?.edits : [],
    !!answer && insertedBefore(code, statement, `if not ${text} then return ${answer} end`),
  );
}

function guards(evidence: Evidence, missing: Missing, depth = 0): (Fix | undefined)[] {
  const { code, flow } = evidence;
  const { at, text, field } = missing;
  const statement = statementOf(at);
  const owner = enclosingFunction(at);
  if (!owner || depth > 3) return [];
  const callback = flow.callbacks.get(owner);
  const comparisons = code.nodes.filter(
    (node) =>
      isComparison(node) &&
      isWithin(node, owner) &&
      !!field &&
      [...flow.sourcesOf(node)].some((source) => nounOf(flow.meaningOf(source)) === nounOf(field)),
  );
  const dependent = comparisons.filter((node) => !isEquality(node));
  const test = [...(depth > 0 ? [at] : []), ...ancestors(at)].find(
    (outer) => isWithin(outer, statement) && (isComparison(outer) || flow.isCondition(outer)),
  );
  if (test) {
    // With a heading for each range of dates, tasks without one belong under none of them.
    const hasRanges =
      callback === 'onGroup' && comparisons.length > 1 && !/\bnil\b|\bnot\b/.test(code.text(owner));
    return [
      hasRanges ? earlyReturn(evidence, owner, missing) : undefined,
      ...testFixes(evidence, test, missing),
    ];
  }

  const calls = flow.callsOf(owner);
  if (callback ? callback === 'onFilter' : calls.every((call) => flow.isCondition(call))) {
    const value =
      statement.type === 'LocalStatement' &&
      statement.children.length === 2 &&
      statement.children[1];
    const rest = code.text({ ...owner, from: statement.to });
    const mayStillPass =
      /\bor\b|return true[^]*return (?!false)/.test(rest) ||
      dependent
        .slice(0, 1)
        .some((first) => answerWithout(evidence, first, missing) !== leavesOut(evidence, first));
    // The `nil` is passed on, and the next fix deals with it at the test.
    return [
      value && mayStillPass
        ? fixOf(
            `Skip this calculation for ${without(missing)}`,
            replaced(code, value, `${text} and ${code.text(value)}`, 'and'),
          )
        : earlyReturn(evidence, owner, missing),
    ];
  }
  if (callback) return [earlyReturn(evidence, owner, missing)];

  // A helper cannot know what to return, so its callers test first.
  const position = owner.parameters.findIndex(
    (name) => name === flow.variables.of(flow.variables.resolved(at))?.declaration,
  );
  const fixes = calls.flatMap((call) => {
    const argument = argumentsOf(call)[position] as Node | undefined;
    if (argument && !optionalFieldOf(evidence, argument)) return [];
    const task = field && parameterAt(evidence, call, field[0]);
    const written = argument ? code.text(argument) : task && task.name + field.slice(1);
    const outer = {
      at: argument ?? call,
      field: argument ? optionalFieldOf(evidence, argument) : field,
    };
    return [
      written ? guards(evidence, { ...outer, text: written }, depth + 1).find(Boolean) : undefined,
    ];
  });
  return [fixOf(fixes[0]?.label ?? '', ...fixes.map((fix) => fix?.edits))];
}

/** The fixes for a `nil` at this node, the likeliest first. */
export function missingValueFixes(evidence: Evidence, at: Node): (Fix | undefined)[] {
  const { code, flow } = evidence;
  const missing = { at, text: code.text(at), field: optionalFieldOf(evidence, at) };
  const fixes = guards(evidence, missing);
  if (!isJoin(at.parent)) return fixes;

  const callback = flow.callbackAround(at);
  const byDefault = fixOf(
    callback === 'onSort'
      ? `Put ${without(missing)} last`
      : `Use empty text for ${without(missing)}`,
    replaced(code, at, `${missing.text} or "${callback === 'onSort' ? '~' : ''}"`, 'or'),
  );
  // In `f.text .. " (" .. e.est .. " min)"` the words around the value make no sense without it.
  const pieces = piecesOf(wholeJoin(at));
  const hasLabel =
    callback === 'onDisplay' &&
    statementOf(at).type === 'ReturnStatement' &&
    pieces.some((piece) => code.string(piece)?.trim()) &&
    pieces
      .filter((piece) => piece !== at && !piece.type.endsWith('Literal'))
      .map((piece) => flow.meaningOf(piece))
      .join()
      .search(/^(?:t|f\.text)$/) === 0;
  return callback === 'onGroup' || hasLabel ? [...fixes, byDefault] : [byDefault, ...fixes];
}
