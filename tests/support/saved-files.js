/** One todo.txt, as different editors and systems save it. */

export const CLEAN =
  '(A) Café with Zoë – 5 € @home due:2026-03-12\nx 2026-03-10 Pay the rent +money\n';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const WINDOWS_1252 = { '–': '\x96', '€': '\x80' };

/** `differs` matches the warning that the phone would read it otherwise. */
export const SAVED_AS = [
  { name: 'UTF-8', bytes: Buffer.from(CLEAN) },
  { name: 'CRLF', bytes: Buffer.from(CLEAN.replaceAll('\n', '\r\n')) },
  { name: 'CR', bytes: Buffer.from(CLEAN.replaceAll('\n', '\r')) },
  { name: 'UTF-8 with a mark', bytes: Buffer.from(`\ufeff${CLEAN}`), differs: /byte-order mark/ },
  { name: 'UTF-16 with a mark', bytes: utf16(`\ufeff${CLEAN}`), differs: /UTF-16/ },
  { name: 'UTF-16 without one', bytes: utf16(CLEAN), differs: /UTF-16/ },
  { name: 'UTF-16, big-endian', bytes: utf16(`\ufeff${CLEAN}`).swap16(), differs: /UTF-16/ },
  {
    name: 'Windows-1252',
    bytes: Buffer.from(
      CLEAN.replace(/[–€]/g, (sign) => WINDOWS_1252[sign]),
      'latin1',
    ),
    differs: /Windows-1252.*line 1/,
  },
];

const noise = Buffer.from(
  Array.from({ length: 600 }, (_, index) => (index * index * 31 + index * 7) % 251),
);

export const UNREADABLE = [
  { name: 'noise', bytes: noise, cause: /binary or encrypted/ },
  { name: 'zeros', bytes: Buffer.alloc(64), cause: /binary or encrypted/ },
  { name: 'PGP', bytes: Buffer.from('-----BEGIN PGP MESSAGE-----\nabc'), cause: /is encrypted/ },
  { name: 'zip', bytes: Buffer.from('PK\x03\x04abc'), cause: /zip archive/ },
];
