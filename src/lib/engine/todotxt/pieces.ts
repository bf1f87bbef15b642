/** Cuts one line of todo.txt into pieces and names each, as Simpletask does. */

export type PieceKind =
  | 'done'
  | 'completiondate'
  | 'priority'
  | 'createdate'
  | 'list'
  | 'tag'
  | 'hidden'
  | 'due'
  | 'threshold'
  | 'recurrence'
  | 'id'
  | 'extension'
  | 'word';

export interface Piece {
  kind: PieceKind;
  text: string;
  /** Set on every piece that becomes an entry of `e`. */
  key?: string;
  value?: string;
  /** Whether the app has put the key in lower case. */
  isRewritten?: boolean;
}

const SEPARATOR = /\p{Z}/u;
export const NON_ASCII = /[\u0080-\uffff]/;
const DATE = /^\d{4}-\d\d-\d\d$/;
const PRIORITY = /^\([A-Z]\)$/;
const NAME = /^.[^\t-\r]+$/s;
/** Java's `.` matches none of these, so a word with one is no extension. An `onAdd` can add the first two. */
const LINE_BREAK = /[\n\r\x85]/;
const LINK = /^[a-z]+:\/\/[^\t-\r]+$/;

/** Keys that the app knows in any case, provided that the value has the right shape. */
const KNOWN_KEYS = new Map<string, { kind: PieceKind; shape: RegExp }>([
  ['h', { kind: 'hidden', shape: /^[01]$/ }],
  ['due', { kind: 'due', shape: DATE }],
  ['t', { kind: 'threshold', shape: DATE }],
  ['rec', { kind: 'recurrence', shape: /^\+?\d*[dwmyb]$/i }],
  ['uuid', { kind: 'id', shape: /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i }],
]);

/** Phone numbers and mail addresses hold no colon, so they fall out as words without a test. */
function classify(text: string): Piece {
  const first = text[0];
  if ((first === '@' || first === '+') && NAME.test(text)) {
    return { kind: first === '@' ? 'list' : 'tag', text };
  }
  const colon = text.lastIndexOf(':', text.length - 2);
  if (colon < 1 || LINK.test(text) || LINE_BREAK.test(text)) return { kind: 'word', text };

  const key = text.slice(0, colon);
  const value = text.slice(colon + 1);
  const lowerKey = key.toLowerCase();
  const known = KNOWN_KEYS.get(lowerKey);
  if (!known?.shape.test(value)) return { kind: 'extension', text, key, value };
  if (key === lowerKey) return { kind: known.kind, text, key, value };
  return {
    kind: known.kind,
    text: `${lowerKey}:${value}`,
    key: lowerKey,
    value,
    isRewritten: true,
  };
}

export function cutLine(line: string, isAscii = !NON_ASCII.test(line)): Piece[] {
  const texts = line.split(isAscii ? ' ' : SEPARATOR);
  const pieces: Piece[] = [];
  const take = (kind: PieceKind, shape: RegExp): boolean => {
    const text = texts[pieces.length];
    if (text === undefined || !shape.test(text)) return false;
    pieces.push({ kind, text });
    return true;
  };

  if (take('done', /^x$/) && take('completiondate', DATE)) take('createdate', DATE);
  take('priority', PRIORITY);
  take('createdate', DATE);
  while (pieces.length < texts.length) pieces.push(classify(texts[pieces.length]));
  return pieces;
}
