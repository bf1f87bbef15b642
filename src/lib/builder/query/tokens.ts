/** The tokens of query.grammar. They are read here because several end by what follows them. */
import { ExternalTokenizer, type InputStream } from '@lezer/lr';
import { VIEW_LIMITS } from '../view.ts';
import * as Token from './parser.terms.ts';
import { OPENING_QUOTE, QUOTED } from './quotes.ts';

const BLANK = '\\s\\u200b';
/** One character of a word. A `!` is one, unless it starts `!=`. */
const LETTER = `(?:[^${BLANK}()&|<>=!]|!(?!=))`;
const ENDS = `(?!${LETTER})`;
const WORD = `(?!${OPENING_QUOTE})${LETTER}+`;
const NAME_LETTER = `(?:(?!&&|\\|\\|)[^${BLANK}()])`;
const OPERATOR = '(?:[<>=!]=|[<>=≤≥≠])';
const KEY = `(?:${QUOTED}|${WORD})`;

const rules = (...entries: [token: number, pattern: string][]): [number, RegExp][] =>
  entries.map(([token, pattern]) => [
    token,
    new RegExp(`^(?:${pattern})`, token === Token.Priority ? '' : 'i'),
  ]);

const ANYWHERE = rules([Token.space, `[${BLANK}]+`]);

const AS_A_VALUE = rules(
  [Token.Text, QUOTED],
  [Token.Value, `(?:this|next|last)[${BLANK}]+(?:week|month|year)${ENDS}|${WORD}`],
);

const ELSEWHERE = rules(
  [Token.Or, `\\|\\|?|or${ENDS}`],
  [Token.And, `&&?|and${ENDS}`],
  [Token.Operator, OPERATOR],
  [Token.Not, `!|[-–−](?![${BLANK})]|$)|not${ENDS}|not(?=[@!])`],
  [Token.Priority, '\\([A-Z](?:[-–][A-Z])?\\)'],
  [Token.Open, '\\('],
  [Token.Close, '\\)'],
  [Token.Name, `[@+](?:\\*?(?:${QUOTED}))+\\*?(?!${NAME_LETTER})|[@+](?!["“])${NAME_LETTER}*`],
  [Token.Regex, `/(?:\\\\.|[^/\\\\])+/[gimsu]*(?=[${BLANK})]|$)`],
  [Token.Subject, `(?:(?:${QUOTED}):?|${WORD}?)(?=[${BLANK}]*${OPERATOR})`],
  [Token.Word, `[a-z]+://${NAME_LETTER}+`],
  [Token.Label, `(?:${QUOTED}|${WORD}?):(?=${OPENING_QUOTE})|${KEY}:(?=${LETTER})`],
  [Token.Key, `${KEY}:${ENDS}`],
  [Token.Text, QUOTED],
  [Token.Word, WORD],
);

/** Room for the longest word allowed, with every quote in it doubled. */
const WINDOW = 4 * VIEW_LIMITS.wordCharacters;

function ahead(input: InputStream): string {
  let text = '';
  for (let code = input.peek(0); code >= 0 && text.length < WINDOW; code = input.peek(text.length))
    text += String.fromCharCode(code);
  return text;
}

export const tokens = new ExternalTokenizer(
  (input, stack) => {
    const text = ahead(input);
    for (const [token, pattern] of [
      ...ANYWHERE,
      ...(stack.canShift(Token.Value) ? AS_A_VALUE : ELSEWHERE),
    ]) {
      const length = pattern.exec(text)?.[0].length;
      if (length) return input.acceptToken(token, length);
    }
  },
  { contextual: true },
);
