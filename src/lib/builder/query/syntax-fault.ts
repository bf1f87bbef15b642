/** Words for the first place where a query does not fit the grammar. */
import type { Tree } from '@lezer/common';
import { OPENING_QUOTE } from './quotes.ts';
import { cited, Refusal, SOME_CONDITIONS, SOME_DATES, type Piece } from './refusal.ts';

type Token = Piece & { name: string };

const UNCLOSED_QUOTE = new RegExp(`^[@+]?${OPENING_QUOTE}`);

function scan(tree: Tree, query: string): { tokens: Token[]; faultAt?: number } {
  const tokens: Token[] = [];
  for (const cursor = tree.cursor(); ;) {
    const { from, to, name, type, node } = cursor;
    if (type.isError) return { tokens, faultAt: from };
    if (!node.firstChild && !type.isTop)
      tokens.push({ name, from, to, text: query.slice(from, to) });
    if (!cursor.next()) return { tokens };
  }
}

function unclosedBracket(tokens: Token[]): Token | undefined {
  const open: Token[] = [];
  for (const token of tokens) {
    if (token.name === 'Open') open.push(token);
    if (token.name === 'Close') open.pop();
  }
  return open.at(-1);
}

export function syntaxFault(tree: Tree, query: string): Refusal | undefined {
  const { tokens, faultAt } = scan(tree, query);
  if (faultAt === undefined) return undefined;
  const rest = query.slice(faultAt).trimStart();
  const from = query.length - rest.length;
  const [text = ''] = /^(?:[<>=!]+|[&|]+|[()]|[^\s()]+)/.exec(rest) ?? [];
  const next = { from, to: from + text.length };
  const last = tokens.at(-1);
  const open = unclosedBracket(tokens);

  if (UNCLOSED_QUOTE.test(rest))
    return new Refusal(
      { from, to: query.length },
      'This quote is not closed. Type the same quote mark after the text.',
    );
  if (last?.name === 'Operator' || last?.name === 'Label')
    return new Refusal(
      text ? next : last,
      `Something is missing after ${cited(last.text)}. Write a number, a letter, or ${SOME_DATES}.`,
    );
  if (text === ')' && !open)
    return new Refusal(next, 'This `)` has no `(` before it. Remove it, or add the `(`.');
  if (/^[<>=!≤≥≠]/.test(text))
    return new Refusal(
      next,
      `${cited(text)} needs a key before it and a value after it. An example is \`due < today\`.`,
    );
  if (last && ['And', 'Or', 'Not', 'Open'].includes(last.name))
    return new Refusal(
      text ? next : last,
      `Something is missing after ${cited(last.text)}. Write ${SOME_CONDITIONS}.`,
    );
  if (!text && open)
    return new Refusal(open, 'This `(` is not closed. Add a `)` where the group ends.');
  return new Refusal(
    text ? next : { from: 0, to: query.length },
    `${cited(text || query)} is not allowed here. Write ${SOME_CONDITIONS}.`,
  );
}
