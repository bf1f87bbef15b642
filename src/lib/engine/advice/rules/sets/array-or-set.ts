import { baseOf, isTarget, type Node, type NodeOf } from '../../../lua/tree.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

/** The table that a node names, if it is written out and nothing is ever put into it. */
function fixedTable(
  { flow }: Evidence,
  node: Node | undefined,
): { table: NodeOf<'TableConstructorExpression'>; isArray: boolean } | undefined {
  const table = node && flow.variables.resolved(node);
  if (table?.type !== 'TableConstructorExpression' || table.fields.length === 0) return undefined;
  const mayChange = ({ parent }: Node): boolean =>
    !!parent &&
    (isTarget(parent) ||
      /^(?:setmetatable|rawset|table\.insert)$/.test(flow.callBehind(parent)?.name ?? '') ||
      !!flow.functionCalled(parent));
  const items = table.fields.filter(({ type }) => type === 'TableValue').length;
  const isNamed = table.fields.every(
    (field) =>
      field.type === 'TableKeyString' ||
      (field.type === 'TableKey' && field.key.type === 'StringLiteral'),
  );
  return flow.variables.of(node)?.reads.some(mayChange) ||
    !(isNamed || items === table.fields.length)
    ? undefined
    : { table, isArray: !isNamed };
}

function* lookups(evidence: Evidence): Generator<Finding> {
  const { code, trial } = evidence;
  for (const node of [...code.all('IndexExpression'), ...code.all('MemberExpression')]) {
    if (!fixedTable(evidence, baseOf(node))?.isArray || trial.profile.of(node) === undefined)
      continue;
    const index = node.type === 'IndexExpression' ? (node.index as Node) : undefined;
    const array = code.quote(baseOf(node) as Node);
    const where = {
      effect: 'On the phone that finds `nil`.',
      places: [code.place(node)],
      explains: node,
    };
    if (
      !index ||
      trial.profile
        .typesOf(index)
        .filter((type) => type !== 'nil')
        .join() === 'string'
    )
      yield {
        ...where,
        cause: `${array} is an array: its keys are 1, 2, 3, and the names are its values.`,
        remedy:
          'To look names up, make them the keys: `{ home = true, work = true }`. `#` gives an array’s length.',
      };
    else if (
      trial.profile.valuesOf(index).includes(0) &&
      !(node.parent?.type === 'LogicalExpression' && node.parent.left === node)
    )
      yield {
        ...where,
        cause: `${array} is asked for position 0, and Lua counts from 1.`,
        remedy: 'Add 1 to the position.',
      };
  }
}

/** A table of priorities or names whose keys are written as they look in a line. */
function* misspeltKeys(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const node of code.all('IndexExpression')) {
    const { table, isArray } = fixedTable(evidence, baseOf(node)) ?? {};
    const keys = table?.fields.map((field) =>
      field.type === 'TableKeyString'
        ? field.key.name
        : field.type === 'TableKey'
          ? (code.string(field.key) ?? '')
          : '',
    );
    const loop = flow.variables.of(node.index as Node)?.declaration?.parent;
    const set =
      loop?.type === 'ForGenericStatement' &&
      flow.meaningOf(flow.callBehind(loop.iterators[0] as Node)?.args[0]);
    const isPriority =
      flow.meaningOf(node.index as Node) === 'f.priority' &&
      keys?.every((key) => /^(?:[a-z]|\([A-Za-z]\))$/.test(key));
    const hasSigns =
      /^f\.(?:lists|tags)$/.test(set || '') && keys?.every((key) => /^[@+]\w/.test(key));
    if (isArray || !(isPriority || hasSigns)) continue;
    yield {
      cause: `${code.quote(node.index as Node)} is ${isPriority ? 'one capital letter' : 'a name without its sign'}, and the keys of ${code.quote(baseOf(node) as Node)} are not.`,
      effect: 'On the phone that finds `nil` for every task.',
      remedy: `Write the keys as in \`{ ${isPriority ? 'A' : 'home'} = … }\`.`,
      places: [code.place(node)],
      explains: node,
    };
  }
}

function* loops(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const loop of code.all('ForGenericStatement')) {
    const call = flow.callBehind(loop.iterators[0] as Node);
    const { isArray } = fixedTable(evidence, call?.args[0]) ?? {};
    const [key, value] = loop.variables as Node[];
    const asName = flow.variables
      .of(key)
      ?.reads.find(
        ({ parent }) =>
          /^f\.(?:lists|tags)$/.test(flow.meaningOf(baseOf(parent)) ?? '') ||
          (parent && /^string\.(?:find|match)$/.test(flow.callBehind(parent)?.name ?? '')),
      );
    if (call?.name === 'ipairs' && isArray === false)
      yield {
        cause: `${code.quote(call.args[0])} has names as its keys, and \`ipairs\` visits only the positions 1, 2, 3.`,
        effect: 'On the phone this loop never runs.',
        remedy: 'Loop with `for name in pairs(…)`.',
        places: [code.place(call.node)],
      };
    else if (call && /^i?pairs$/.test(call.name) && isArray && asName && !value)
      yield {
        cause: `In a loop over an array, the first variable is the position, so ${code.quote(key)} is 1, 2, 3.`,
        effect: 'On the phone the names themselves are never used.',
        remedy: `The value comes second: \`for _, ${code.text(key)} in …\`.`,
        places: [code.place(key)],
        covers: code.place(asName.parent),
        fix: code.replace(key, `_, ${code.text(key)}`),
      };
  }
}

export const arrayOrSet: Rule = {
  id: 'array-or-set',
  lesson: 'learn/sets/#trap-a-set-is-not-an-array',
  *check(evidence) {
    if (evidence.flow.callbacks.size === 0) return;
    yield* lookups(evidence);
    yield* misspeltKeys(evidence);
    yield* loops(evidence);
  },
};
