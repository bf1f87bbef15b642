/** The syntax tree of a script or config, with each node's span and parent. */
import type { Expression, Node as AnyNode } from 'luaparse';
import type { ChunkName } from './syntax.ts';

export interface Span {
  chunk: ChunkName;
  from: number;
  to: number;
}

export type Node<Kind = AnyNode> = Kind & Span & { parent?: Node };
export type NodeOf<Type extends AnyNode['type']> = Node<Extract<AnyNode, { type: Type }>>;

/** Every node of a tree, each given its span and parent. Not recursive: `a.b.c…` nests without bound. */
export function flatten(root: object, chunk: ChunkName): Node[] {
  const nodes = [root as Node];
  for (const node of nodes) {
    const [from, to] = (node as unknown as { range: [number, number] }).range;
    const children = Object.entries(node).flatMap(([key, value]) =>
      key === 'parent' || key === 'globals' ? [] : value,
    );
    Object.assign(node, { chunk, from, to });
    for (const child of children)
      if (child?.range) nodes.push(Object.assign(child, { parent: node }));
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
