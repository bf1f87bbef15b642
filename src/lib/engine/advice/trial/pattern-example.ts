import { decode, encode } from '../../lua/bytes.ts';
import { patternItems } from '../../lua/library/pattern-items.ts';

const PREFERRED = [...'a1A -'].map((character) => character.charCodeAt(0));

/** A short text that a Lua pattern matches. Undefined for a pattern that is broken, or too clever for this. */
export function exampleOf(pattern: string): string | undefined {
  let bytes = '';
  for (const item of patternItems(encode(pattern.replace(/^\^/, '')))) {
    if (item.kind === 'broken' || item.kind === 'again') return undefined;
    if (item.kind === 'balance') bytes += String.fromCharCode(item.open, PREFERRED[0], item.close);
    if (item.kind !== 'byte') continue;
    const byte = PREFERRED.find((code) => item.accepts[code]) ?? item.accepts.indexOf(1);
    if (byte < 0) return undefined;
    bytes += String.fromCharCode(byte);
  }
  return decode(bytes);
}
