/** Two bounds on one value that leave no room between them. This needs no trial. */
import type { Node } from '../../../../lua/tree.ts';
import { fixOf } from '../../../edits.ts';
import { comparisonsIn, type Sided } from '../../../find-comparisons.ts';
import type { Evidence, Finding } from '../../../rule.ts';
import { NEVER_HAPPENS } from './constant-tests.ts';

interface Bound extends Sided {
  value: string | number;
}

/** The comparisons with a written value that are joined by `and`. */
function boundsIn(evidence: Evidence): Bound[] {
  const { code, flow, trial } = evidence;
  return comparisonsIn(evidence).flatMap((comparison) => {
    const { node, other } = comparison;
    const written = flow.variables.resolved(other);
    const value = written.type === 'NumericLiteral' ? written.value : code.string(written);
    const isJoined = node.parent?.type === 'LogicalExpression' && node.parent.operator === 'and';
    // Code that the present settings never reach is there for other settings.
    const isInUse = other.type !== 'Identifier' || trial.profile.of(node);
    return isJoined && isInUse && value !== undefined ? { ...comparison, value } : [];
  });
}

const areNeighbours = (a: Node, b: Node): boolean =>
  a !== b &&
  (a.parent === b.parent || a.parent === b.parent?.parent || a.parent?.parent === b.parent);

function leaveNoRoom(lower: Bound, upper: Bound): boolean {
  if (typeof lower.value !== typeof upper.value) return false;
  // Two equalities would be found in both orders.
  if (lower.isEquality && upper.isEquality)
    return lower.value !== upper.value && lower.node.from < upper.node.from;
  const isStrict = lower.operator === '>' || upper.operator === '<';
  return isStrict ? lower.value >= upper.value : lower.value > upper.value;
}

export function* crossedBounds(evidence: Evidence): Generator<Finding> {
  const { code } = evidence;
  const bounds = boundsIn(evidence);
  const uppers = bounds.filter(({ operator }) => /^(?:<=?|==)$/.test(operator));
  for (const lower of bounds.filter(({ operator }) => /^(?:>=?|==)$/.test(operator))) {
    const upper = uppers.find(
      (bound) =>
        areNeighbours(bound.node, lower.node) &&
        code.text(bound.side) === code.text(lower.side) &&
        leaveNoRoom(lower, bound),
    );
    if (!upper) continue;
    const [first, second] = [lower.node, upper.node].sort((a, b) => a.from - b.from);
    const span = { ...first, to: second.to };
    const joint = code.text({ ...first, from: first.to, to: second.from });
    const either = code.text(first) + joint.replace('and', 'or') + code.text(second);
    const isAlone =
      first.parent === second.parent && first.parent?.parent?.type !== 'LogicalExpression';
    const fix = fixOf(
      'Join the conditions with `or`',
      joint.trim() === 'and' && code.edit(span, isAlone ? either : `(${either})`),
    );
    // Other limits may just as well have changed places.
    const isCertain =
      (lower.isEquality && upper.isEquality) || !evidence.flow.dependsOnTask(lower.side);
    yield {
      ...(isCertain ? { fix } : { otherFixes: fix && [fix] }),
      cause: `The condition ${code.quote(span)} is always false.`,
      effect: NEVER_HAPPENS,
      remedy: `${code.quote(lower.side)} cannot match both parts. Perhaps you mean \`or\`.`,
      places: [code.place(span)],
      isSymptom: true,
    };
  }
}
