/** Text that is joined with `..`. */
import type { Node } from '../lua/tree.ts';

export const isJoin = (node: Node | undefined): boolean =>
  node?.type === 'BinaryExpression' && node.operator === '..';

export const piecesOf = (node: Node): Node[] =>
  isJoin(node) ? node.children.flatMap(piecesOf) : [node];

export const wholeJoin = (piece: Node): Node =>
  isJoin(piece.parent) ? wholeJoin(piece.parent!) : piece;
