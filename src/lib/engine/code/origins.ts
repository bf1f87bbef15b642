/** Follows a value back to the places where it is written or read from the task. */
import {
  argumentsOf,
  baseOf,
  enclosingFunction,
  isEquality,
  isTarget,
  type Node,
} from '../lua/tree.ts';
import type { Code } from './code.ts';
import type { Flow } from './flow.ts';
import { valueGivenTo } from './variables.ts';

interface Script {
  code: Code;
  flow: Flow;
}

export interface Trail {
  /** The expressions that the value may start from. */
  origins: Node[];
  /** Those, and every expression that it passes on the way. */
  path: Set<Node>;
}

const DEEPEST_TABLE = 3;
const PASSES_ON = /^(?:string\.(?:lower|upper)|tostring)$/;

/** For a variable of `for … in pairs(x)` or `ipairs(x)`: the table, and whether it takes the keys. */
export function loopOver(
  { flow }: Script,
  name: Node | undefined,
): { table: Node; isKey: boolean } | undefined {
  const declaration = flow.variables.of(name)?.declaration;
  const loop = declaration?.parent;
  if (loop?.type !== 'ForGenericStatement') return undefined;
  const call = flow.callBehind(loop.iterators[0] as Node);
  return call?.args[0] && /^i?pairs$/.test(call.name)
    ? { table: call.args[0], isKey: loop.variables[0] === declaration }
    : undefined;
}

/** What the script puts in a table of its own: under `key`, or else anywhere. */
export function contentsOf(script: Script, table: Node, depth = 0, key?: string): Node[] {
  const { code, flow } = script;
  if (depth > DEEPEST_TABLE) return [];
  return trailOf(script, table, depth + 1).origins.flatMap((origin) => {
    if (origin.type !== 'TableConstructorExpression') return [];
    const isIt = (node: Node | undefined): boolean =>
      !!node && flow.variables.resolved(node) === origin;
    const written = origin.fields.filter(
      (field) => key === undefined || (field.type === 'TableKeyString' && field.key.name === key),
    );
    const inserts = flow.calls('table.insert').filter(({ args }) => isIt(args[0]));
    const stores = code.all('IndexExpression').filter((at) => isTarget(at) && isIt(baseOf(at)));
    return [
      ...written.map(({ value }) => value as Node),
      ...inserts.flatMap(({ args }) => args.slice(-1)),
      ...stores.flatMap((store) => valueGivenTo(store) ?? []),
    ];
  });
}

function stepBack(script: Script, node: Node, depth: number): Node[] {
  const { code, flow } = script;
  if (node.type === 'LogicalExpression') return node.children.slice(node.operator === 'or' ? 0 : 1);
  if (node.type === 'MemberExpression' || node.type === 'IndexExpression')
    return contentsOf(script, node.base as Node, depth, code.keyOf(node));

  const variable = flow.variables.of(node);
  if (variable) {
    const owner = variable.declaration?.parent;
    const loop = loopOver(script, node);
    if (loop) return loop.isKey ? [] : contentsOf(script, loop.table, depth);
    const position =
      owner?.type === 'FunctionDeclaration'
        ? owner.parameters.findIndex((name) => name === variable.declaration)
        : -1;
    return [
      ...variable.writes.flatMap((target) => valueGivenTo(target) ?? []),
      ...flow.callsOf(owner).flatMap((call) => argumentsOf(call)[position] ?? []),
    ];
  }
  const helper = flow.functionCalled(node);
  if (helper)
    return code
      .all('ReturnStatement')
      .flatMap((exit) => (enclosingFunction(exit) === helper ? exit.children.slice(0, 1) : []));
  const call = flow.callBehind(node);
  return call && PASSES_ON.test(call.name) ? call.args.slice(0, 1) : [];
}

/** Goes through variables, `or`, the script's own functions and tables, `lower`, `upper` and `tostring`. */
export function trailOf(script: Script, start: Node, depth = 0): Trail {
  const path = new Set([start]);
  const origins: Node[] = [];
  for (const node of path) {
    const earlier = stepBack(script, node, depth);
    if (earlier.length === 0) origins.push(node);
    for (const next of earlier) path.add(next);
  }
  return { origins, path };
}

/** Whether the value is also used off the trail, so that a change at its origin would reach further. */
export function hasOtherUses({ code, flow }: Script, { path, origins }: Trail): boolean {
  const onlyTests = (use: Node): boolean =>
    flow.isCondition(use) ||
    flow.callBehind(use.parent)?.name === 'type' ||
    (isEquality(use.parent) && /(?:nil|"")$/.test(code.text(use.parent as Node)));
  const usesOf = (node: Node): Node[] =>
    node.type === 'MemberExpression' && !origins.includes(node)
      ? code.mentions(node.identifier.name).filter(({ type }) => type === node.type)
      : (flow.variables.of(node)?.reads ?? []);
  return [...path].flatMap(usesOf).some((use) => !path.has(use) && !onlyTests(use));
}
