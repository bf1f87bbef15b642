/** Turns a Lua pattern into a list of items, with the phone's character classes. */

export type Item =
  | { kind: 'byte'; accepts: Uint8Array; repeat: string }
  | { kind: 'frontier'; accepts: Uint8Array }
  | { kind: 'balance'; open: number; close: number }
  | { kind: 'again'; capture: number }
  | { kind: 'open' | 'position' | 'close' | 'end' }
  /** A malformed pattern is an error only if matching gets this far. */
  | { kind: 'broken'; why: string };

/** LuaJ classes each byte as if it were a Latin-1 letter, and knows only half the punctuation. */
const LOWER = 'a-z\xaa\xb5\xba\xdf-\xf6\xf8-\xff';
const UPPER = 'A-Z\xc0-\xd6\xd8-\xde';
const CLASSES: Record<string, string> = {
  a: LOWER + UPPER,
  l: LOWER,
  u: UPPER,
  w: `${LOWER}${UPPER}0-9`,
  d: '0-9',
  x: '0-9a-fA-F',
  s: ' \t\n\f\r',
  c: '\0-\x1f\x7f',
  p: '!-/:-@',
  z: '\0',
};

const everyByte = (accepts: (byte: string) => boolean): Uint8Array =>
  Uint8Array.from({ length: 256 }, (_, code) => Number(accepts(String.fromCharCode(code))));

const sets = new Map<string, Uint8Array>([['.', everyByte(() => true)]]);

/** The bytes that `x` or `%x` accepts. */
function simpleSet(source: string): Uint8Array {
  let set = sets.get(source);
  if (!set) {
    const character = source.at(-1) ?? '';
    const ranges = source.length > 1 ? CLASSES[character.toLowerCase()] : undefined;
    const members = ranges && new RegExp(`[${character < 'a' ? '^' : ''}${ranges}]`);
    sets.set(
      source,
      (set = everyByte((byte) => (members ? members.test(byte) : byte === character))),
    );
  }
  return set;
}

function bracketSet(source: string): Uint8Array {
  const negated = source[1] === '^';
  const set = new Uint8Array(256);
  for (const [member] of source.slice(negated ? 2 : 1, -1).matchAll(/%[^]|[^]-[^]|[^]/g)) {
    if (member.length === 2) simpleSet(member).forEach((accepted, code) => (set[code] |= accepted));
    else set.fill(1, member.charCodeAt(0), member.charCodeAt(member.length - 1) + 1);
  }
  return negated ? set.map((accepted) => 1 - accepted) : set;
}

const BRACKETS = String.raw`\[(?:\^|(?!\^))(?:%[^]|[^%])(?:%[^]|[^%\]])*\]`;
const ITEM = new RegExp(
  String.raw`\(\)|[()]|\$$|%b[^]{0,2}|%f(?:${BRACKETS})?|%\d|(${BRACKETS}|%[^]|[^%[])([-*+?]?)|[^]`,
  'g',
);
const MARKS: Record<string, Item> = {
  '()': { kind: 'position' },
  '(': { kind: 'open' },
  ')': { kind: 'close' },
  $: { kind: 'end' },
  '%': { kind: 'broken', why: 'it ends with `%`' },
  '[': { kind: 'broken', why: 'a `[` has no `]`' },
  '%f': { kind: 'broken', why: '`%f` needs a set in brackets' },
};

function toItem([whole, set, repeat]: RegExpExecArray): Item {
  if (set)
    return { kind: 'byte', accepts: set[0] === '[' ? bracketSet(set) : simpleSet(set), repeat };
  if (MARKS[whole]) return MARKS[whole];
  if (whole[1] === 'f') return { kind: 'frontier', accepts: bracketSet(whole.slice(2)) };
  if (whole[1] !== 'b') return { kind: 'again', capture: Number(whole[1]) - 1 };
  if (whole.length < 4) return { kind: 'broken', why: '`%b` needs two characters' };
  return { kind: 'balance', open: whole.charCodeAt(2), close: whole.charCodeAt(3) };
}

const CACHED = { patterns: 200, bytes: 200 };
const cache = new Map<string, Item[]>();

export function patternItems(pattern: string): Item[] {
  let items = cache.get(pattern);
  if (!items) {
    items = [...pattern.matchAll(ITEM)].map(toItem);
    if (cache.size >= CACHED.patterns) cache.clear();
    if (pattern.length <= CACHED.bytes) cache.set(pattern, items);
  }
  return items;
}
