/** From the bytes of a file, however it was saved, to the text that a clean file would give. */
import { LIMITS, megabytes } from '../limits.ts';

export interface Decoded {
  text: string;
  /** Completes "The file …", where the phone would read it differently. */
  warning?: string;
  /** The warning is only about a byte-order mark, which Android's JSON reader skips. */
  isOnlyMarked?: true;
}

const SIGNATURES: [start: RegExp, what: string][] = [
  [
    /^(?:Salted__|-----BEGIN (?:PGP MESSAGE|AGE)|age-encryption\.org)/,
    'is encrypted. Decrypt it first',
  ],
  [/^%PDF-/, 'is a PDF, not plain text'],
  [/^\{\\rtf/, 'is rich text (RTF). Save it as plain text'],
  [/^PK\u0003\u0004/, 'is a zip archive or an office document, not plain text'],
  [/^(?:ÿþ\0\0|\0\0þÿ)/, 'is saved as UTF-32. Save it as UTF-8'],
];

/** What Windows-1252 has at 0x80 to 0x9f. Some versions of Node's own decoder get these wrong. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';
const SAMPLE_BYTES = 4096;
const SAVE_AS_UTF8 = 'Save it as plain UTF-8 for the phone.';

/** A UTF-8 sequence, or else one byte. */
const NON_ASCII =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

const latin1 = (bytes: Uint8Array): string =>
  new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
const windows1252 = (bytes: string): string =>
  bytes.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]);

const decoders = new Map<string, InstanceType<typeof TextDecoder>>();

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  const decoder =
    decoders.get(encoding) ?? new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  try {
    const text = decoder.decode(bytes);
    decoders.set(encoding, decoder);
    return text;
  } catch {
    decoders.delete(encoding);
    return undefined;
  }
}

/** Without a mark, UTF-16 shows as zero bytes that keep to the odd or the even places. */
function utf16Order(sample: Uint8Array): string | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'utf-16le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  const [few, many] = [Math.min(...zeros), Math.max(...zeros)];
  if (many < 2 || many < sample.length / 20 || few > many / 10) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function shareOfControls(text: string): number {
  const sample = text.slice(0, SAMPLE_BYTES);
  return sample.replace(/[\t-\r -\uffff]/g, '').length / Math.max(1, sample.length);
}

/** A line that is mostly UTF-8 keeps it, and only its stray bytes are read as Windows-1252. */
function decodeLine(line: string): string {
  const fromUtf8 = (sequence: string): string =>
    strictly(
      'utf-8',
      Uint8Array.from(sequence, (byte) => byte.charCodeAt(0)),
    ) ?? windows1252(sequence);
  const found = line.match(NON_ASCII) ?? [];
  const isMostlyUtf8 = found.filter(({ length }) => length > 1).length * 2 >= found.length;
  return line.replace(NON_ASCII, isMostlyUtf8 ? fromUtf8 : windows1252);
}

/** Line by line, because a file that two programs have written to may hold both encodings. */
function decodeLegacy(bytes: Uint8Array): Decoded {
  const lines = latin1(bytes).split(/\r\n?|\n/);
  const firstOdd =
    1 + lines.findIndex((line) => line.match(NON_ASCII)?.some(({ length }) => length === 1));
  const warning = `is not UTF-8, and was read as Windows-1252: check the accents on line ${firstOdd}. The phone would show them as �. ${SAVE_AS_UTF8}`;
  return { text: lines.map(decodeLine).join('\n'), warning };
}

function decodeAny(bytes: Uint8Array): Decoded | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const order = utf16Order(sample);
  const wide = order && strictly(order, bytes);
  if (wide !== undefined) {
    return shareOfControls(wide) > 0.02
      ? undefined
      : {
          text: wide,
          warning: `is saved as UTF-16, which the phone would show as garbled text. ${SAVE_AS_UTF8}`,
        };
  }

  const text = strictly('utf-8', bytes);
  if (text === undefined)
    return sample.includes(0) || shareOfControls(latin1(sample)) > 0.02
      ? undefined
      : decodeLegacy(bytes);
  if (shareOfControls(text) > 0.3) return undefined;
  if (!text.startsWith('\ufeff')) return { text };
  return {
    text,
    isOnlyMarked: true,
    warning: `starts with a byte-order mark, left out here. The phone keeps it, and would misread the start of line 1. ${SAVE_AS_UTF8}`,
  };
}

/** Throws an error whose message completes "The file …". */
export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.todoCharacters)
    throw new Error(
      `is too large: ${megabytes(bytes)}, where the limit is ${megabytes(LIMITS.todoCharacters)}`,
    );
}

/** Throws an error whose message completes "The file …". Check the size before reading the bytes. */
export function decodeFile(bytes: Uint8Array): Decoded {
  const start = latin1(bytes.subarray(0, 32));
  const known = SIGNATURES.find(([signature]) => signature.test(start));
  if (known) throw new Error(known[1]);
  const decoded = decodeAny(bytes);
  if (!decoded) throw new Error('is not text: it looks binary or encrypted');
  return { ...decoded, text: decoded.text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n') };
}
