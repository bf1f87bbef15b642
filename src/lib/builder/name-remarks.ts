/** Remarks on names that a view asks for and no task has. The script is right, but the list may surprise. */
import { SIGNS, termsOf, type Group, type NameSet } from './condition.ts';

export function nameRemarks(condition: Group, names: Record<NameSet, string[]>): string[] {
  const all = [...names.lists.map((name) => `@${name}`), ...names.tags.map((name) => `+${name}`)];
  const remarks = termsOf(condition).flatMap((term) => {
    if (term.kind !== 'name' || term.parts.length > 1 || names[term.set].includes(term.parts[0]))
      return [];
    const alike = all.find((known) => known.slice(1).toLowerCase() === term.parts[0].toLowerCase());
    return `None of these tasks has ${SIGNS[term.set]}${term.parts[0]}.${alike ? ` Do you mean ${alike}?` : ''}`;
  });
  return [...new Set(remarks)];
}
