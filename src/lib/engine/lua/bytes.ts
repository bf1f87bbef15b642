/**
 * Lua strings are bytes, held here one to a character. LuaJ encodes each UTF-16 unit alone, so an
 * emoji is six bytes rather than four.
 */

const HIGH = /[\u0080-\uffff]/;
const HIGH_UNITS = /[\u0080-\uffff]/g;
const SEQUENCES = /[\xe0-\xff][^]{2}|[\x80-\xff][^]?/g;
const WHOLE_LETTERS =
  /[\xc2-\xdf][\x80-\xbf]|\xed[\xa0-\xaf][\x80-\xbf]\xed[\xb0-\xbf][\x80-\xbf]|(?!\xed[\xa0-\xbf])[\xe0-\xef][\x80-\xbf]{2}/g;

const isAscii = (text: string): boolean => !HIGH.test(text);

export function encode(text: string): string {
  if (isAscii(text)) return text;
  return text.replace(HIGH_UNITS, (character) => {
    const unit = character.charCodeAt(0);
    const last = 0x80 | (unit & 63);
    return unit < 0x800
      ? String.fromCharCode(0xc0 | (unit >> 6), last)
      : String.fromCharCode(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 63), last);
  });
}

/** Like the phone, this never rejects bytes: a cut letter comes out as some other character. */
export function decode(bytes: string): string {
  if (isAscii(bytes)) return bytes;
  return bytes.replace(SEQUENCES, (sequence) => {
    if (sequence.length === 1) return String.fromCharCode(0xff00 | sequence.charCodeAt(0));
    let unit = 0;
    for (let at = 0; at < sequence.length; at++)
      unit = (unit << 6) | (sequence.charCodeAt(at) & 63);
    return String.fromCharCode(unit);
  });
}

export const hasCutLetter = (bytes: string): boolean =>
  !isAscii(bytes) && !isAscii(bytes.replace(WHOLE_LETTERS, ''));

const LETTER_OR_STRAY_BYTE = new RegExp(`${WHOLE_LETTERS.source}|([\\x80-\\xff])`, 'g');

export const withCutLettersAs = (bytes: string, instead: string): string =>
  bytes.replace(LETTER_OR_STRAY_BYTE, (found, stray?: string) => (stray ? instead : found));

export function toArray(bytes: string): Uint8Array {
  const array = new Uint8Array(bytes.length);
  for (let at = 0; at < array.length; at++) array[at] = bytes.charCodeAt(at);
  return array;
}

export function fromArray(array: Uint8Array): string {
  const block = 8192;
  let bytes = '';
  for (let at = 0; at < array.length; at += block) {
    bytes += Reflect.apply(String.fromCharCode, null, array.subarray(at, at + block));
  }
  return bytes;
}

/** A part of a long string, copied: a JavaScript slice would keep all of the string alive. */
export function part(bytes: string, from: number, to: number): string {
  const slice = bytes.slice(from, to);
  return bytes.length > 4096 ? ` ${slice}`.slice(1) : slice;
}
