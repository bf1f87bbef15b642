/** Reads Lua 5.2 source into a tree and tokens, and rejects what the phone rejects. */
import luaparse, { type Chunk as Tree } from 'luaparse';

export type ChunkName = 'script' | 'config';

/** One token of a script or config. */
export interface Site {
  chunk: ChunkName;
  line: number;
  from: number;
  to: number;
}

export interface Token {
  kind: 'string' | 'number' | 'other';
  line: number;
  from: number;
  to: number;
  /** Of a number. */
  value: unknown;
}

export interface SyntaxFault {
  /** In luaparse's words, without the position. */
  detail: string;
  line: number;
  at: number;
}

export type Parsed = { tree: Tree; tokens: Token[]; fault?: undefined } | { fault: SyntaxFault };

const ESCAPE = /\\(?:z\s*|x[\da-fA-F]{2}|\d{1,3}|\r\n?|\n\r?|[^])/g;
const CONTROL: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** An escape such as `\.` or `\u`, of which the phone keeps only the second character. */
export const isUnknownEscape = (escape: string): boolean =>
  !/^\\[abfnrtvxz\d\\"'\r\n]/.test(escape);

export const escapesIn = (quoted: string): RegExpExecArray[] =>
  quoted[0] === '[' ? [] : [...quoted.matchAll(ESCAPE)];

/** The bytes of a string literal, given the bytes of its source. */
export function literalBytes(quoted: string): string {
  if (quoted[0] === '[') {
    const fence = quoted.indexOf('[', 1) + 1;
    return quoted
      .slice(fence, -fence)
      .replace(/\r\n?|\n\r?/g, '\n')
      .replace(/^\n/, '');
  }
  return quoted.slice(1, -1).replace(ESCAPE, (escape) => {
    const kind = escape[1];
    if (kind === 'z') return '';
    if (kind === 'x') return String.fromCharCode(parseInt(escape.slice(2), 16));
    if (/\d/.test(kind)) return String.fromCharCode(Number(escape.slice(1)));
    return /[\r\n]/.test(kind) ? '\n' : (CONTROL[kind] ?? kind);
  });
}

const OPTIONS = { luaVersion: '5.2', ranges: true, scope: true, comments: false } as const;

/** The lexer is not in luaparse's published types. */
interface Lexer {
  lex(): { type: number; value: unknown; line: number; range: [number, number] };
  tokenTypes: Record<string, number>;
}

function readTokens(source: string): Token[] {
  const { lex, tokenTypes } = luaparse as unknown as Lexer;
  const tokens: Token[] = [];
  luaparse.parse(source, { ...OPTIONS, wait: true });
  for (let token = lex(); token.type !== tokenTypes.EOF; token = lex()) {
    const { type, value, line, range } = token;
    const kind =
      type === tokenTypes.StringLiteral
        ? 'string'
        : type === tokenTypes.NumericLiteral
          ? 'number'
          : 'other';
    tokens.push({ kind, value, line, from: range[0], to: range[1] });
  }
  return tokens;
}

export const lineAt = (source: string, at: number): number =>
  source.slice(0, at).split(/\r\n?|\n/).length;

function toFault(source: string, thrown: unknown): SyntaxFault {
  if (!(thrown instanceof Error)) throw thrown;
  const { index = 0 } = thrown as { index?: number };
  const at = Math.min(index, source.trimEnd().length);
  const detail =
    thrown instanceof SyntaxError
      ? thrown.message.replace(/^\[\d+:\d+\] /, '')
      : 'the code cannot be read, or is nested too deeply';
  return { detail, at, line: lineAt(source, at) };
}

export function parse(source: string): Parsed {
  // `$` is as illegal as a backslash outside a string and harmless inside one. Offsets stay put.
  const lenient = source.replace(/\\[^]/g, (escape) =>
    isUnknownEscape(escape) ? `$${escape[1]}` : escape,
  );
  try {
    // luaparse words a fault in the first token with the look-ahead left by the parse before.
    luaparse.parse('');
    return { tree: luaparse.parse(lenient, OPTIONS), tokens: readTokens(lenient) };
  } catch (thrown) {
    return { fault: toFault(source, thrown) };
  }
}
