import { isGroup, termsOf, tidy, type Condition } from '../condition.ts';

/** What a condition is about. "A or B" belong together when this is the same. */
export function subjectOf(condition: Condition): string {
  const [term] = termsOf(condition);
  if (!term) return '';
  if (term.kind === 'state')
    return { overdue: 'due', future: 't' }[term.state as string] ?? term.state;
  return 'key' in term ? term.key : term.kind.slice(0, 4);
}

/** Without groups inside groups of the same kind, and without what another condition already says. */
export function simplified(condition: Condition): Condition {
  if (!isGroup(condition)) return condition;
  const { kind } = condition;
  const parts = condition.of.map(simplified).flatMap((part) => {
    const inner = tidy(part);
    const isSame = inner.kind === (kind === 'none' ? 'any' : kind);
    return isSame || (inner.of.length < 2 && inner.kind !== 'none') ? inner.of : [inner];
  });
  const of = [...new Map(parts.map((part) => [JSON.stringify(part), part])).values()];
  const isCompared = (key: string): boolean =>
    of.some(
      (part) =>
        termsOf(part).every((term) => term.kind === 'date' && term.key === key && !term.not) &&
        (!isGroup(part) || part.kind !== 'none'),
    );
  const isImplied = (part: Condition): boolean =>
    !isGroup(part) &&
    !part.not &&
    (part.kind === 'has'
      ? isCompared(part.key)
      : part.kind === 'state' && part.state === 'done' && isCompared('finished'));
  return { kind, of: kind === 'all' ? of.filter((part) => !isImplied(part)) : of };
}
