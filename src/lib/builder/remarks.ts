/** Where a view is read rightly, but its list may surprise. Text between backticks is code. */
import { SIGNS, termsOf, type Group, type NameSet, type Term } from './condition.ts';
import type { View } from './view.ts';

type Names = Record<NameSet, string[]>;

/** Words that are sought in the text, though they are more likely meant as part of the language. */
const MEANT: [word: RegExp, instead: string][] = [
  [
    /^(?:due|within|days?|weeks?|month|date)$/i,
    'For dates, write `due = this week`, `due <= 14d` or `not due:`.',
  ],
  [/^(?:no|without|except)$/i, 'To leave tasks out, write `not`, as in `not @work`.'],
  [
    /^(?:list|context|tag|project)s?$/i,
    'For a list or a tag, write its name, as in `@work` or `+trip`.',
  ],
];

function ofTerm(term: Term, names: Names): string | undefined {
  if (term.kind === 'text') {
    const instead = MEANT.find(([word]) => word.test(term.text))?.[1];
    return instead && `“${term.text}” is looked for as a word. ${instead}`;
  }
  if (term.kind !== 'name' || term.parts.length > 1 || names[term.set].includes(term.parts[0]))
    return undefined;
  const all = [...names.lists.map((name) => `@${name}`), ...names.tags.map((name) => `+${name}`)];
  const plain = term.parts[0].replace(/[,;.]$/, '').toLowerCase();
  const alike = all.find((known) => known.slice(1).toLowerCase() === plain);
  return `None of these tasks has “${SIGNS[term.set]}${term.parts[0]}”.${alike ? ` Do you mean ${alike}?` : ''}`;
}

/** The app writes headings in capitals, so two names that differ in case look like one that repeats. */
function ofHeadings({ groupBy, app }: View, names: Names): string | undefined {
  if ((groupBy !== 'list' && groupBy !== 'tag') || app?.caseSensitiveSort === false)
    return undefined;
  const set = `${groupBy}s` as const;
  const byCapitals = new Map(names[set].map((name) => [name.toUpperCase(), name]));
  const one = names[set].find((name) => byCapitals.get(name.toUpperCase()) !== name);
  return (
    one &&
    `To the app ${SIGNS[set]}${one} and ${SIGNS[set]}${byCapitals.get(one.toUpperCase())} are two ${set}, each with a heading.`
  );
}

export function remarksOn(view: View, condition: Group, names: Names): string[] {
  const remarks = termsOf(condition).flatMap((term) => ofTerm(term, names) ?? []);
  // A phrase such as "due within 14 days" gets its hint once.
  const byAdvice = new Map(
    remarks.reverse().map((remark) => [remark.replace(/^“.*? word\./, ''), remark]),
  );
  return [...[...byAdvice.values()].reverse(), ofHeadings(view, names) ?? []].flat();
}
