import { isAnyName, SIGNS, type Term } from '../../lib/builder/condition.ts';
import { termWords } from '../../lib/builder/term-words.ts';
import type { View } from '../../lib/builder/view.ts';

/** A name or a text that the reader wrote, which needs no words around it. */
function literalOf(term: Term): string | undefined {
  if (term.kind === 'text') return `“${term.text}”`;
  if (term.kind === 'name' && !isAnyName(term.parts)) return SIGNS[term.set] + term.parts.join('*');
  return undefined;
}

/** A condition in as few words as stay clear, so that several fit on a phone's line. */
export function tokenWords(term: Term): string {
  const literal = literalOf(term);
  if (literal) return term.not ? `not ${literal}` : literal;
  if (term.kind === 'state' && term.state === 'future' && term.not) return 'has started';
  return termWords(term)
    .replace(/^(?:is|was|has(?! an? | any | the )) /, '')
    .replace(/^(?:does not have|not on) (?:an?|any|the extension) /, 'no ')
    .replace(/^((?:not )?due) on or before (.+) from today$/, '$1 within $2')
    .replace(
      / on or (before|after) (today|tomorrow)$/,
      (_, side, day) => ` ${day} or ${side === 'after' ? 'later' : 'earlier'}`,
    );
}

/** Parts of a view that choose tasks, though a query cannot say them. */
export function otherChoices({ alsoDone, blocked }: View): [keyof View, string][] {
  const choices: [keyof View, string][] = [];
  if (blocked) choices.push(['blocked', blocked === 'hide' ? 'not blocked' : 'only blocked']);
  if (alsoDone) choices.push(['alsoDone', 'completed tasks too']);
  return choices;
}
