/** Rules that replace a run of tokens. A pattern is a regular expression whose letters are kinds of token. */
import { token, type Context, type Kind, type Token } from './token.ts';

export interface Found extends Context {
  tokens: Token[];
  /** The meaning of the first token that has one of these kinds. */
  the(...kinds: Kind[]): string | undefined;
  all(...kinds: Kind[]): string[];
}

/** A string is a query for one term. Undefined leaves the tokens as they are. */
export type Rule = [pattern: string, make: (found: Found) => Token | Token[] | string | undefined];

export const rules = (...table: Rule[]): Rule[] => table;

/** Names for parts that many patterns have. */
const PARTS: Record<string, string> = {
  OP: '(?:sign|order|size|equals)',
  IS: '(?:colon|within)*',
  SUBJECT: '(?:field|priority|set|key|extreme|unit)',
};

const letters = new Map<string, string>();

function letterFor(kind: string): string {
  if (!letters.has(kind)) letters.set(kind, String.fromCharCode(0x100 + letters.size));
  return letters.get(kind) as string;
}

const compiled = new Map<string, RegExp>();

function compile(pattern: string): RegExp {
  if (!compiled.has(pattern)) {
    const source = pattern.replace(/[A-Z]+/g, (part) => PARTS[part]).replace(/[a-z]+/g, letterFor);
    compiled.set(pattern, new RegExp(source.replaceAll(' ', ''), 'g'));
  }
  return compiled.get(pattern) as RegExp;
}

/** Each rule is applied once along the whole text, in the order given. */
export function rewrite(given: Token[], table: Rule[], context: Context): Token[] {
  return table.reduce((before, [pattern, make]) => {
    const after: Token[] = [];
    let done = 0;
    const kinds = before.map(({ kind }) => letterFor(kind)).join('');
    for (const { index, 0: run } of kinds.matchAll(compile(pattern))) {
      const tokens = before.slice(index, index + run.length);
      const all = (...wanted: Kind[]): string[] =>
        tokens.filter(({ kind }) => wanted.includes(kind)).map(({ value }) => value);
      const made = make({ ...context, tokens, all, the: (...wanted) => all(...wanted)[0] });
      if (made === undefined) continue;
      const text = tokens.map((one) => one.text).join(' ');
      const { field } = tokens[tokens.length - 1];
      const one = typeof made === 'string' ? token('term', made) : made;
      after.push(
        ...before.slice(done, index),
        ...(Array.isArray(one) ? one : [{ ...one, text, field }]),
      );
      done = index + run.length;
    }
    return [...after, ...before.slice(done)];
  }, given);
}

export const drop = (): Token[] => [];

export const operatorIn = (found: Found): string | undefined =>
  found.the('suffix') ?? found.all('sign', 'order', 'size', 'equals').at(-1);
