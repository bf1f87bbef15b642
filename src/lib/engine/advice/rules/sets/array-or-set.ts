import { loopOver } from '../../../code/origins.ts';
import { keyAccess } from '../../../lua/literals.ts';
import { baseOf, isTarget, type Node, type NodeOf } from '../../../lua/tree.ts';
import { fixOf } from '../../edits.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';
import { namesIn, setMeant } from './set-values.ts';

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

/** A key as it is written between braces. */
const tableKey = (key: string): string => keyAccess('', key).replace(/^\./, '');

function* lookups(evidence: Evidence): Generator<Finding> {
  const { code, flow, trial } = evidence;
  for (const node of [...code.all('IndexExpression'), ...code.all('MemberExpression')]) {
    const array = baseOf(node) as Node;
    const { table, isArray } = fixedTable(evidence, array) ?? {};
    if (!table || !isArray || trial.profile.of(node) === undefined) continue;
    const index = node.type === 'IndexExpression' ? (node.index as Node) : undefined;
    const where = {
      effect: 'On the phone that gives `nil`.',
      places: [code.place(node)],
      explains: node,
    };
    if (
      !index ||
      trial.profile
        .typesOf(index)
        .filter((type) => type !== 'nil')
        .join() === 'string'
    ) {
      const isOnlyLookedUp =
        flow.variables.of(array)?.reads.every(({ parent }) => parent?.type === node.type) ?? true;
      const keys = table.children.map(({ children: [item] }) => {
        const name = code.string(item);
        return name !== undefined && isOnlyLookedUp && code.edit(item, `${tableKey(name)} = true`);
      });
      yield {
        ...where,
        cause: `${code.quote(array)} is an array. Its keys are the positions 1, 2, 3, not names.`,
        remedy:
          'To look up names, make them the keys: `{ home = true, work = true }`. `#` gives the length of an array.',
        fix: fixOf('Make the names the keys of the table', ...keys),
      };
    } else if (
      trial.profile.valuesOf(index).includes(0) &&
      !(node.parent?.type === 'LogicalExpression' && node.parent.left === node)
    )
      yield {
        ...where,
        cause: `This looks up position 0 in ${code.quote(array)}, but Lua counts from 1.`,
        remedy: 'Add 1 to the position.',
        fix: fixOf(
          'Add 1 to the position',
          code.edit(
            index,
            index.type === 'NumericLiteral'
              ? '1'
              : index.type === 'LogicalExpression'
                ? `(${code.text(index)}) + 1`
                : `${code.text(index)} + 1`,
          ),
        ),
      };
  }
}

/** A table of priorities or names whose keys are written as they look in a line. */
function* misspeltKeys(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const node of code.all('IndexExpression')) {
    const [base, index] = node.children;
    const { table, isArray } = fixedTable(evidence, base) ?? {};
    if (!table || isArray) continue;
    const keys = table.children.map(({ children: [key] }) => code.string(key) ?? code.text(key));
    const isPriority =
      flow.meaningOf(index) === 'f.priority' &&
      keys.every((key) => /^(?:[a-z]|\([A-Za-z]\))$/.test(key));
    if (
      !isPriority &&
      !(keys.every((key) => /^[@+]\w/.test(key)) && namesIn(evidence, index).length > 0)
    )
      continue;
    const edits = table.children.map((field, at) => {
      const key = isPriority ? keys[at].replace(/[()]/g, '').toUpperCase() : keys[at].slice(1);
      return code.edit(field, `${tableKey(key)} = ${code.text(field.children[1])}`);
    });
    yield {
      cause: `${code.quote(index)} is ${isPriority ? 'one capital letter' : 'a name without its sign'}, but the keys of ${code.quote(base)} are not.`,
      effect: 'On the phone that gives `nil` for every task.',
      remedy: `Write the keys as in \`{ ${isPriority ? 'A' : 'home'} = … }\`.`,
      places: [code.place(node)],
      explains: node,
      fix: fixOf(
        `Write each key ${isPriority ? 'as one capital letter' : 'without its sign'}`,
        edits,
      ),
    };
  }
}

function* loops(evidence: Evidence): Generator<Finding> {
  const { code, flow } = evidence;
  for (const loop of code.all('ForGenericStatement')) {
    const [key, value] = loop.variables as Node[];
    const call = flow.callBehind(loop.iterators[0] as Node);
    const { table, isArray } = fixedTable(evidence, loopOver(evidence, key)?.table) ?? {};
    if (!call || !table) continue;
    const keyUses = flow.variables.of(key)?.reads ?? [];
    const asName = keyUses.find(
      ({ parent }) =>
        setMeant(evidence, baseOf(parent)) ||
        /^string\.(?:find|match)$/.test(flow.callBehind(parent)?.name ?? ''),
    );
    if (call.name === 'ipairs' && !isArray) {
      const takesNames =
        value &&
        keyUses.length === 0 &&
        table.children.every((field) => /true$/.test(code.text(field)));
      yield {
        cause: `${code.quote(call.args[0])} has names as its keys, but \`ipairs\` uses only the positions 1, 2, 3.`,
        effect: 'On the phone this loop never runs.',
        remedy: 'Loop with `for name in pairs(…)`.',
        places: [code.place(call.node)],
        fix: fixOf(
          'Loop with `pairs`',
          code.edit(baseOf(call.node) as Node, 'pairs'),
          takesNames ? code.edit({ ...key, to: value.from }, '') : [],
        ),
      };
    } else if (isArray && asName && !value)
      yield {
        cause: `In a loop over an array the first variable is the position, so ${code.quote(key)} is 1, 2, 3.`,
        effect: 'On the phone the names are never used.',
        remedy: `The value comes second: \`for _, ${code.text(key)} in …\`.`,
        places: [code.place(key)],
        covers: code.place(asName.parent),
        fix: fixOf('Use the value, not its position', code.edit(key, `_, ${code.text(key)}`)),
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
