import { isAnyName, SIGNS, type Term } from '../../lib/builder/condition.ts';
import { termWords } from '../../lib/builder/term-words.ts';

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
    .replace(/^(?:does not have|not on) (?:a|any) /, 'no ')
    .replace(/^((?:not )?due) on or before (.+) from today$/, '$1 within $2');
}
