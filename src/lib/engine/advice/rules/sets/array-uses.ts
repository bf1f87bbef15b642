/** Finds every place that treats a set as an array, also in code that never ran, and rewrites them together. */
import { trailOf } from '../../../code/origins.ts';
import { valueGivenTo } from '../../../code/variables.ts';
import {
  ancestors,
  baseOf,
  isComparison,
  isEquality,
  isTarget,
  isWithin,
  type Node,
  type Span,
} from '../../../lua/tree.ts';
import type { Fix } from '../../../problem.ts';
import {
  fixOf,
  operand,
  removed,
  replaced,
  statementOf,
  withHelper,
  type Change,
} from '../../edits.ts';
import type { Evidence } from '../../rule.ts';
import { setsIn } from './set-values.ts';

const SORTED_NAMES = `-- The names in a set, from A to Z.
local function sortedNames(set)
  local names = {}
  for name in pairs(set) do
    table.insert(names, name)
  end
  table.sort(names)
  return names
end`;

/** `f.tags.length == 0`, as in other languages. */
export const isLengthKey = ({ code }: Evidence, node: Node): boolean =>
  /^(?:length|size|count)$/.test(code.keyOf(node) ?? '') &&
  !!node.parent?.children.some(({ type }) => type === 'NumericLiteral') &&
  /^(?:BinaryExpression|ForNumericStatement)$/.test(node.parent.type);

/** The tables that are counted, looped over with `ipairs`, joined, sorted or asked for a position. */
function tablesUsedAsArrays(evidence: Evidence): Node[] {
  const { code, flow } = evidence;
  const isPosition = (index: Node): boolean =>
    trailOf(evidence, index).origins.some(({ type }) =>
      /^(?:NumericLiteral|UnaryExpression)$/.test(type),
    ) || flow.variables.of(index)?.declaration?.parent?.type === 'ForNumericStatement';
  return [
    ...code.all('UnaryExpression').filter(({ operator }) => operator === '#'),
    ...code.all('MemberExpression').filter((node) => isLengthKey(evidence, node)),
    ...code
      .all('IndexExpression')
      .filter((node) => !isTarget(node) && isPosition(node.children[1])),
  ]
    .map((use) => baseOf(use) ?? use.children[0])
    .concat(
      flow
        .calls('ipairs', 'table.concat', 'table.sort', 'table.unpack')
        .flatMap(({ args }) => args.slice(0, 1)),
    );
}

/** Where names are only tested, their order makes no difference. */
const areOnlyTested = ({ flow }: Evidence, uses: Node[]): boolean =>
  uses.every((use) =>
    [...ancestors(use)].some(
      (outer) =>
        isWithin(outer, statementOf(use)) && (isComparison(outer) || flow.isCondition(outer)),
    ),
  );

const helperAt = ({ code }: Evidence, at: Span): ReturnType<typeof withHelper> =>
  withHelper(code, at, 'sortedNames', SORTED_NAMES);

/** The text of a call that gives the names in a set as an array. */
const sorted = (evidence: Evidence, set: Node): string =>
  `${helperAt(evidence, set).name}(${evidence.code.text(set)})`;

/** The head of a loop that gives `name` each name of a set: in any order if that is enough. */
export function loopHead(
  evidence: Evidence,
  set: Node,
  name: string,
  uses: Node[],
  position?: string,
): string {
  return !position && areOnlyTested(evidence, uses)
    ? `${name} in pairs(${evidence.code.text(set)})`
    : `${position ?? '_'}, ${name} in ipairs(${sorted(evidence, set)})`;
}

/** Adds `sortedNames` wherever the changes call it. */
export function namesFix(evidence: Evidence, changes: Change[]): Fix | undefined {
  const { edits = [] } = fixOf('', ...changes) ?? {};
  const helpers = edits.flatMap(({ source, insert }) =>
    insert.includes('sortedNames')
      ? helperAt(evidence, { chunk: source as Span['chunk'], from: 0, to: 0 }).edits
      : [],
  );
  return fixOf(
    helpers.length > 0
      ? 'Put the names in an array first, from A to Z'
      : 'Use the keys of the table as the names',
    ...helpers,
    ...edits,
  );
}

/** Replaces `use` with the names of a set as one text. */
export const asJoinedNames = (evidence: Evidence, use: Node, set: Node): Fix | undefined =>
  namesFix(evidence, [evidence.code.edit(use, `table.concat(${sorted(evidence, set)}, ", ")`)]);

/** A helper that also gets real arrays is right, so its callers change. */
export const sortedByCallers = (evidence: Evidence, table: Node): Change[] =>
  [...trailOf(evidence, table).path]
    .filter(
      (node) =>
        evidence.flow.functionCalled(node.parent as Node) && !setsIn(evidence, node).isMixed,
    )
    .map((set) => evidence.code.edit(set, sorted(evidence, set)));

function changesAt(evidence: Evidence, table: Node, all: Node[]): Change[] {
  const { code, flow } = evidence;
  const asArray = (node: Node): Change => code.edit(node, sorted(evidence, node));
  if (setsIn(evidence, table).isMixed) return sortedByCallers(evidence, table);

  const { writes = [], reads = [], declaration } = flow.variables.of(table) ?? {};
  const start = writes.length === 1 && writes[0] === declaration && valueGivenTo(declaration);
  const uses = reads.filter((read) => !flow.isCondition(read));
  if (
    start &&
    uses.length > 1 &&
    uses.every((use) => all.includes(use) && use.parent?.type !== 'MemberExpression')
  )
    return [asArray(start)];

  const use = table.parent as Node;
  const { name, args = [] } = flow.callBehind(use) ?? {};
  if (name === 'table.sort') return [args.length === 1 && removed(code, statementOf(use))];
  if (name) return (name === 'ipairs' && ofLoop(evidence, use, table)) || [asArray(table)];
  if (use.type !== 'IndexExpression')
    return ofLength(evidence, use, table) ?? [code.edit(use, `#${sorted(evidence, table)}`)];

  const index = code.text(use.index as Node);
  const test = use.parent as Node;
  const sought = test.children.find(
    (side) => side !== use && code.string(flow.variables.resolved(side)),
  );
  if (!/^[01]$/.test(index)) return [asArray(table)];
  return [
    sought && isComparison(test) && isEquality(test)
      ? replaced(
          code,
          test,
          `${operand(code, table)}[${code.text(sought)}] ${test.operator} true`,
          '==',
        )
      : code.edit(use, `${sorted(evidence, table)}[1]`),
  ];
}

function ofLoop(evidence: Evidence, call: Node, table: Node): Change[] | undefined {
  const { code, flow } = evidence;
  const loop = call.parent;
  if (loop?.type !== 'ForGenericStatement') return undefined;
  const [position, name = position] = loop.variables as Node[];
  const readsOf = (variable: Node): Node[] => flow.variables.of(variable)?.reads ?? [];
  const counter =
    name !== position && readsOf(position).length > 0 ? code.text(position) : undefined;
  return [
    code.edit(
      { ...position, to: call.to },
      loopHead(evidence, table, code.text(name), readsOf(name), counter),
    ),
  ];
}

function ofLength(evidence: Evidence, length: Node, table: Node): Change[] | undefined {
  const { code, flow } = evidence;
  const outer = length.parent as Node;
  const test =
    isComparison(outer) && outer.left === length && outer.operator + code.text(outer.right as Node);
  if (test && /^(?:(?:==|<=|~=|>)0|(?:<|>=)1)$/.test(test))
    return [
      replaced(
        code,
        outer,
        `next(${code.text(table)}) ${/^[=<]/.test(test) ? '==' : '~='} nil`,
        '==',
      ),
    ];

  if (outer.type !== 'ForNumericStatement' || outer.step || code.text(outer.start as Node) !== '1')
    return undefined;
  const position = outer.variable as Node;
  const reads = flow.variables.of(position)?.reads ?? [];
  const items = reads.flatMap(({ parent }) =>
    parent?.type === 'IndexExpression' && code.text(parent.base as Node) === code.text(table)
      ? parent
      : [],
  );
  const name = ['name', 'item', 'each'].find(
    (free) => !code.variables(free).some((use) => isWithin(use, outer)),
  );
  if (!name) return undefined;
  const head = loopHead(
    evidence,
    table,
    name,
    items,
    items.length < reads.length ? code.text(position) : undefined,
  );
  return [
    code.edit({ ...position, to: length.to }, head),
    ...items.map((item) => code.edit(item, name)),
  ];
}

export function arrayUsesFix(evidence: Evidence): Fix | undefined {
  const tables = tablesUsedAsArrays(evidence).filter(
    (table) => setsIn(evidence, table).sets.length > 0,
  );
  return namesFix(
    evidence,
    tables.flatMap((table) => changesAt(evidence, table, tables)),
  );
}
