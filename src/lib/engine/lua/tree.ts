/** The syntax tree of a script or config, with each node's span and parent. */
import type { Expression, Node as AnyNode } from 'luaparse';
import type { ChunkName } from './syntax.ts';

export interface Span {
  chunk: ChunkName;
  from: number;
  to: number;
}

export type Node<Kind = AnyNode> = Kind & Span & { parent?: Node; children: Node[] };
export type NodeOf<Type extends AnyNode['type']> = Node<Extract<AnyNode, { type: Type }>>;

/** Every node of a tree, each given its span and parent. Not recursive: `a.b.c…` nests without bound. */
export function flatten(root: object, chunk: ChunkName): Node[] {
  const nodes = [root as Node];
  for (const node of nodes) {
    const [from, to] = (node as unknown as { range: [number, number] }).range;
    const children = Object.entries<unknown>({ ...node }).flatMap(([key, value]) =>
      key === 'parent' || key === 'globals' || key === 'children' ? [] : value,
    );
    Object.assign(node, {
      chunk,
      from,
      to,
      children: [...new Set(children)].filter(
        (child) => (child as { range?: unknown } | null)?.range,
      ),
    });
    for (const child of node.children) nodes.push(Object.assign(child, { parent: node }));
  }
  return nodes;
}

export const isLocal = (node: AnyNode): boolean => (node as { isLocal?: boolean }).isLocal === true;

export function isTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.type === 'FunctionDeclaration') return parent.identifier === node;
  return (
    (parent?.type === 'AssignmentStatement' || parent?.type === 'LocalStatement') &&
    parent.variables.some((variable) => variable === node)
  );
}

export const isEquality = (node: Node | undefined): boolean =>
  node?.type === 'BinaryExpression' && (node.operator === '==' || node.operator === '~=');

/** What is indexed or called. */
export const baseOf = (node: Node | undefined): Node<Expression> | undefined =>
  node && 'base' in node ? (node.base as Node<Expression>) : undefined;

/** A name that stands for a variable, rather than a key or a label. */
export const isVariable = (node: Node): boolean =>
  node.type === 'Identifier' && 'isLocal' in node && node.parent?.type !== 'LabelStatement';

export const isCall = (node: Node | undefined): boolean => !!node?.type.endsWith('CallExpression');

export function argumentsOf(call: Node): Node[] {
  if (call.type === 'StringCallExpression') return [call.argument as Node];
  return 'arguments' in call ? ([call.arguments].flat() as Node[]) : [];
}

export const isComparison = (node: Node): node is NodeOf<'BinaryExpression'> =>
  node.type === 'BinaryExpression' && /^(?:[=~]=|[<>]=?)$/.test(node.operator);

export function* ancestors(node: Node): Generator<Node> {
  for (let outer = node.parent; outer; outer = outer.parent) yield outer;
}

export const isLoop = ({ type }: Node): boolean => /^(?:For|While|Repeat)/.test(type);

export const isInLoop = (node: Node): boolean => [...ancestors(node)].some(isLoop);

export function enclosingFunction(node: Node): NodeOf<'FunctionDeclaration'> | undefined {
  for (const outer of ancestors(node)) if (outer.type === 'FunctionDeclaration') return outer;
  return undefined;
}

export const isWithin = (inner: Span, outer: Span): boolean =>
  inner.chunk === outer.chunk && outer.from <= inner.from && inner.to <= outer.to;

/** The operands of `and` and `or`, in the order that they are written. */
export function operandsOf(root: Node): Node[] {
  const operands: Node[] = [];
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.type === 'LogicalExpression') waiting.push(node.right as Node, node.left as Node);
    else operands.push(node);
  }
  return operands;
}

export function alwaysReturns(body: Node[]): boolean {
  const last = body.at(-1);
  if (last?.type !== 'IfStatement') return last?.type === 'ReturnStatement';
  return (
    last.clauses.at(-1)?.type === 'ElseClause' &&
    last.clauses.every((clause) => alwaysReturns(clause.body as Node[]))
  );
}
