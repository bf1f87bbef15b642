/** The names, texts and numbers in a piece of Lua. Where a script goes wrong, it is mostly near one of them. */
import { decode, encode } from '../../engine/lua/bytes.ts';
import { literalBytes, parse } from '../../engine/lua/syntax.ts';
import { flatten, type Node } from '../../engine/lua/tree.ts';

export interface Constants {
  /** What could be a list, a tag, a key or a value. */
  names: string[];
  texts: string[];
  /** Whole numbers. Seconds also count as the days that they make. */
  numbers: number[];
}

/** Of each kind, so that a long answer cannot make a check slow. */
const MOST = 16;
const LIBRARIES = /^(?:f|os|math|string|table)$/;
const OF_THE_APP = /^(?:lists|tags|due|t|est|rec|h|text|completed|year|month|day|wday|hour|min)$/;

function keyOf(node: Node): string | undefined {
  if (node.type === 'TableKeyString') return node.key.name;
  if (node.type !== 'MemberExpression' || node.indexer === ':') return undefined;
  const { base, identifier } = node;
  return base.type === 'Identifier' && LIBRARIES.test(base.name) ? undefined : identifier.name;
}

export function constantsOf(code: string): Constants {
  const parsed = parse(code);
  const nodes = parsed.fault ? [] : flatten(parsed.tree, 'script');
  const few = <Item>(items: Item[]): Item[] => [...new Set(items)].slice(0, MOST);
  const texts = nodes
    .flatMap((node) =>
      node.type === 'StringLiteral'
        ? decode(literalBytes(encode(code.slice(node.from, node.to)))).trim()
        : [],
    )
    .filter((text) => /^.{1,40}$/.test(text));
  const numbers = [
    ...nodes.flatMap((node) => (node.type === 'NumericLiteral' ? node.value : [])),
    ...texts.filter((text) => /^\d+$/.test(text)).map(Number),
  ];
  const names = [...nodes.flatMap((node) => keyOf(node) ?? []), ...texts]
    .map((text) => text.replace(/^%?[+@]|%(?=-)/g, ''))
    .filter((name) => /^\p{L}[\p{L}\d_-]+$/u.test(name) && !OF_THE_APP.test(name));
  return {
    names: few(names),
    texts: few(texts),
    numbers: few(
      numbers.map((n) => Math.round(n >= 86_400 ? n / 86_400 : n)).filter((n) => n < 1000),
    ),
  };
}

export function together(first: Constants, second: Constants): Constants {
  const both = <Item>(some: Item[], more: Item[]): Item[] => [...new Set([...some, ...more])];
  return {
    names: both(first.names, second.names),
    texts: both(first.texts, second.texts),
    numbers: both(first.numbers, second.numbers),
  };
}

export const around = (numbers: number[]): number[] => [
  ...new Set(numbers.flatMap((n) => [n - 1, n, n + 1])),
];

export const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, index) => from + index);
