/** From a query to its conditions, or to the place where it cannot be read. */
import type { SyntaxNode } from '@lezer/common';
import { tidy, type Condition, type Group } from '../condition.ts';
import { VIEW_LIMITS } from '../view.ts';
import { parser } from './parser.ts';
import {
  readComparison,
  readKey,
  readName,
  readPriority,
  readText,
  readWord,
  refuseRegex,
} from './read-term.ts';
import { Refusal, type Piece, type QueryProblem } from './refusal.ts';
import { syntaxFault } from './syntax-fault.ts';

export type ReadQuery =
  { condition: Group; problem?: undefined } | { condition?: undefined; problem: QueryProblem };

const TERMS: Record<string, (piece: Piece) => Condition> = {
  Name: readName,
  Priority: readPriority,
  Key: readKey,
  Word: readWord,
  Text: readText,
  Regex: refuseRegex,
};
const PUNCTUATION = ['And', 'Or', 'Not', 'Open', 'Close'];
const TOO_DEEP = `There are too many brackets inside other brackets. The limit is ${VIEW_LIMITS.nesting} levels.`;

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!PUNCTUATION.includes(child.name)) children.push(child);
  return children;
}

function toCondition(node: SyntaxNode, query: string, depth: number): Condition {
  const pieceOf = ({ from, to }: SyntaxNode): Piece => ({ from, to, text: query.slice(from, to) });
  if (node.name in TERMS) return TERMS[node.name](pieceOf(node));
  const children = childrenOf(node);
  if (node.name === 'Comparison') {
    const [subject, ...rest] = children.map(pieceOf);
    return readComparison(subject, rest.at(-2)?.text, rest[rest.length - 1]);
  }
  // `not (…)` is one level, as it is one group in the form.
  const nests =
    node.name === 'Group' || (node.name === 'Negation' && children[0].name === 'Negation');
  if (nests && depth === VIEW_LIMITS.nesting) throw new Refusal(node, TOO_DEEP);
  const of = children.map((child) => toCondition(child, query, depth + Number(nests)));
  return { kind: node.name === 'Negation' ? 'none' : node.name === 'Any' ? 'any' : 'all', of };
}

/** What must be refused before the parser, whose recovery from deep nesting is slow, sees it. */
function checkSize(query: string): void {
  const { queryCharacters, nesting } = VIEW_LIMITS;
  if (query.length > queryCharacters)
    throw new Refusal(
      { from: queryCharacters, to: query.length },
      `The query is too long. The limit is ${queryCharacters} characters.`,
    );
  const half = query.search(/\p{Cs}/u);
  if (half >= 0)
    throw new Refusal(
      { from: half, to: half + 1 },
      'This is half of an emoji. Delete it, or type it again.',
    );
  const run = new RegExp(`^[^"'“”„«‘’]*?((?:[(!]\\s*){${2 * nesting + 4}})`).exec(query);
  if (run) throw new Refusal({ from: run[0].length - run[1].length, to: run[0].length }, TOO_DEEP);
}

export function readQuery(query: string): ReadQuery {
  try {
    checkSize(query);
    const tree = parser.parse(query);
    const fault = syntaxFault(tree, query);
    return fault
      ? { problem: fault.problem }
      : { condition: tidy(toCondition(tree.topNode, query, 0)) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { problem: thrown.problem };
    throw thrown;
  }
}
