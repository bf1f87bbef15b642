/** Quoted text in a query. Nothing in it is special, but that a doubled straight quote stands for one. */

/** A straight quote ends at its twin. A phone's curly one ends at any of its family. */
export const QUOTED = `"(?:[^"]|"")*"|'(?:[^']|'')*'|[“”„«][^"“”»]*["“”»]|[‘’][^'‘’]*['‘’]`;
export const OPENING_QUOTE = `["'“”„«‘’]`;

export function unquoted(quoted: string): string {
  const [quote] = quoted;
  const inside = quoted.slice(1, -1).replace(/[\p{Z}\r\n]/gu, ' ');
  return `"'`.includes(quote) ? inside.replaceAll(quote + quote, quote) : inside;
}

export const quoted = (text: string): string =>
  text.includes('"') && !text.includes("'") ? `'${text}'` : `"${text.replaceAll('"', '""')}"`;

const QUOTES = new RegExp(`(?<![\\p{L}\\p{N}])(?:${QUOTED})`, 'gu');

/** With nothing between its quotes. */
export const outsideQuotes = (query: string): string => query.replace(QUOTES, '""');
