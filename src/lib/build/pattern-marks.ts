/** Where a pattern and its captures fall on a text. The engine does the matching, never the author. */
import { encode } from '../engine/lua/bytes.ts';
import { luaString } from '../engine/lua/literals.ts';
import { preview } from '../preview.ts';

export interface Piece {
  text: string;
  /** Counted from 1. */
  capture?: number;
}

/** One match, or the text between two. */
export interface Stretch {
  isMatch: boolean;
  pieces: Piece[];
}

/** `%b` with its pair, an escape, a set, or a bracket of a capture. */
const ITEM = /%b..|%.|\[\^?\]?(?:%.|[^\]])*\]|[()]/gs;

/** Lua tells a capture's text but not its place, so each bracket becomes a `()`, which tells a place. */
function withPlaces(pattern: string): string {
  const brackets = (pattern.match(ITEM) ?? []).filter((item) => item.length === 1).join('');
  if (!/^(?:\(\))*$/.test(brackets))
    throw new Error(`The captures of “${pattern}” are nested or unclosed, and cannot be marked`);
  return pattern.replace(ITEM, (item) => (item.length === 1 ? '()' : item));
}

/** For each match, the byte at which it starts and the one after it, then the same for each capture. */
function placesOf(text: string, pattern: string, all: boolean): number[][] {
  const { printed, problems } = preview({
    todo: '',
    script: `
      local text, from = ${luaString(text)}, 1
      repeat
        local found = { text:find(${luaString(withPlaces(pattern))}, from) }
        if not found[1] then break end
        found[2] = found[2] + 1
        print(table.concat(found, " "))
        from = math.max(found[2], found[1] + 1)
      until ${!all || pattern.startsWith('^')} or from > #text`,
  });
  if (problems.length > 0) throw new Error(`The pattern “${pattern}”: ${problems[0].message}`);
  return (printed.match(/.+/g) ?? []).map((line) => line.split(' ').map(Number));
}

/** The whole text, cut at its first match or, with `all`, at every match. */
export function markPattern(text: string, pattern: string, all = false): Stretch[] {
  const offsets = new Map([[1, 0]]);
  let [byte, offset] = [1, 0];
  for (const letter of text)
    offsets.set((byte += encode(letter).length), (offset += letter.length));

  let reached = 0;
  const upTo = (place: number, capture?: number): Piece[] => {
    const end = offsets.get(place);
    if (end === undefined) throw new Error(`The pattern “${pattern}” splits a letter of “${text}”`);
    const piece = { text: text.slice(reached, end), capture };
    reached = end;
    return piece.text || capture ? [piece] : [];
  };

  const stretches = placesOf(text, pattern, all).flatMap(([start, end, ...edges]) => [
    { isMatch: false, pieces: upTo(start) },
    {
      isMatch: true,
      pieces: [
        ...edges.flatMap((edge, index) => upTo(edge, index % 2 ? (index + 1) / 2 : undefined)),
        ...upTo(end),
      ],
    },
  ]);
  return [...stretches, { isMatch: false, pieces: upTo(byte) }].filter(
    ({ isMatch, pieces }) => isMatch || pieces.length > 0,
  );
}
