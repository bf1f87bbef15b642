/** Where a condition that the reader picks belongs. */
import { isAnyName, isGroup, type Condition, type Group, type Term } from './condition.ts';
import { conditionAt, replaceAt, type Path } from './edit-conditions.ts';
import { writeQuery } from './query/write-query.ts';

/** Two conditions about one of these are alternatives, as two ticks on one tab of the app are. */
function subjectOf(condition: Condition): string | undefined {
  if (isGroup(condition)) {
    const subjects = new Set(condition.of.map(subjectOf));
    return condition.kind === 'any' && subjects.size === 1 ? [...subjects][0] : undefined;
  }
  // "No list" is one more choice among lists. "Not @work" is not.
  const isChoice = (asksForAny: boolean): boolean => asksForAny === !!condition.not;
  switch (condition.kind) {
    case 'name':
      return isChoice(isAnyName(condition.parts)) ? condition.set : undefined;
    case 'priorities':
      return isChoice(condition.from + condition.to === 'AZ') ? 'priority' : undefined;
    case 'priority':
      return isChoice(false) ? 'priority' : undefined;
    case 'state':
      return condition.state === 'overdue' && isChoice(false) ? 'due' : undefined;
    case 'has':
    case 'date':
      return condition.key === 'due' && isChoice(condition.kind === 'has') ? 'due' : undefined;
    default:
      return undefined;
  }
}

/** How a new condition is joined to the term at `path`: in the way that its own group does not offer. */
export const otherJoining = (root: Group, path: Path): 'all' | 'any' =>
  (conditionAt(root, path.slice(0, -1)) as Group).kind === 'all' ? 'any' : 'all';

/** Adds to the group at `path`, or makes a group of the term there and the new one. */
export function addAt(root: Group, path: Path, term: Term): { root: Group; path: Path } {
  const old = conditionAt(root, path) as Condition;
  const group = isGroup(old) ? old : { kind: otherJoining(root, path), of: [old] };
  return {
    root: replaceAt(root, path, { kind: group.kind, of: [...group.of, term] }),
    path: [...path, group.of.length],
  };
}

/** Adds with "or" beside a condition about the same thing, and otherwise with "and". */
export function addPicked(root: Group, term: Term): Group {
  const subject = subjectOf(term);
  const index = subject ? root.of.findIndex((other) => subjectOf(other) === subject) : -1;
  return addAt(root, index < 0 ? [] : [index], term).root;
}

/** The place of a term that says the same, outside any "none of". */
export function pathOf(group: Group, term: Term): Path | undefined {
  if (group.kind === 'none') return undefined;
  const query = writeQuery(term);
  for (const [index, inner] of group.of.entries()) {
    const rest = isGroup(inner) ? pathOf(inner, term) : writeQuery(inner) === query && [];
    if (rest) return [index, ...rest];
  }
  return undefined;
}
