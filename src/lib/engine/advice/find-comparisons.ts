import { isComparison, type Node, type NodeOf } from '../lua/tree.ts';
import type { Evidence } from './rule.ts';

/** A comparison seen from one side: `5 > x` also comes as `x < 5`. */
export interface Sided {
  node: NodeOf<'BinaryExpression'>;
  side: Node;
  operator: string;
  other: Node;
  isEquality: boolean;
}

const MIRRORED: Record<string, string> = { '<': '>', '>': '<', '<=': '>=', '>=': '<=' };

export function comparisonsIn({ code }: Evidence): Sided[] {
  return code.nodes.filter(isComparison).flatMap((node) => {
    const [left, right] = [node.left, node.right] as Node[];
    const isEquality = !MIRRORED[node.operator];
    return [
      { node, side: left, operator: node.operator, other: right, isEquality },
      {
        node,
        side: right,
        operator: MIRRORED[node.operator] ?? node.operator,
        other: left,
        isEquality,
      },
    ];
  });
}

export const sameAnswer = ({ operator }: Pick<Sided, 'operator'>): string =>
  `On the phone this comparison is ${operator === '~=' ? 'true' : 'false'} for every task.`;
