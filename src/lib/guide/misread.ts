/** Where a task's line looks right to a reader and is something else to the app. Text between backticks is code. */
import { shorten } from '../engine/shorten.ts';
import { readDate } from '../engine/todotxt/dates.ts';
import { cutLine, type Piece } from '../engine/todotxt/pieces.ts';

/** Something that a filter looks for in a task. */
export type Sought =
  /** A whole word of the line, such as `@home` or `who:lee`, cut at each `*`. */
  | { kind: 'word'; parts: string[] }
  /** `key` is an extension's, or `created` or `finished`. */
  | { kind: 'date'; key: string }
  | { kind: 'priority' | 'completed' };

const MOST_CHARACTERS = 2000;
/** Dates as people write them: `2026-3-5`, `05/03/2026`. */
const LIKE_A_DATE = /^\d{1,4}([-/.])\d\d?\1\d{1,4}$/;
const CAPITALS = 'Capitals and lower case are different to the app.';

const code = (text: string): string => `\`${shorten(text).replaceAll('`', "'")}\``;

function matches(text: string, parts: string[]): boolean {
  if (parts.length === 1) return text === parts[0];
  let at = 0;
  for (const part of parts.slice(0, -1)) {
    const found = text.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return text.startsWith(parts[0]) && text.slice(at).endsWith(parts[parts.length - 1]);
}

function otherCapitals(pieces: Piece[], parts: string[]): string | undefined {
  if (pieces.some(({ text }) => matches(text, parts))) return undefined;
  const lower = parts.map((part) => part.toLowerCase());
  const alike = pieces.find(({ text }) => matches(text.toLowerCase(), lower));
  const wanted = parts.join('*').replace(/:\*$/, ':');
  return alike && `This task has ${code(alike.text)}, not ${code(wanted)}. ${CAPITALS}`;
}

/** The piece that was meant as this date. */
function meantAsDate(pieces: Piece[], key: string): { text: string; date: string } | undefined {
  if (key === 'created' || key === 'finished') {
    const front = pieces.filter(({ kind }) => kind !== 'done' && kind !== 'priority');
    const isCompleted = pieces[0].kind === 'done';
    if (key === 'finished' && !isCompleted) return undefined;
    const { text = '' } = front[Number(key === 'created' && isCompleted)] ?? {};
    return LIKE_A_DATE.test(text) ? { text, date: text } : undefined;
  }
  const start = `${key.toLowerCase()}:`;
  const own = pieces.filter(({ text }) => text.toLowerCase().startsWith(start));
  const piece = own.find(({ kind }) => kind === 'due' || kind === 'threshold') ?? own.at(0);
  return piece && { text: piece.text, date: piece.text.slice(start.length) };
}

function unreadDate(pieces: Piece[], key: string): string | undefined {
  const meant = meantAsDate(pieces, key);
  if (!meant || readDate(meant.date)) return undefined;
  const cannotRead = `The app cannot read the date in ${code(meant.text)}.`;
  if (!meant.date) return `${cannotRead} The date must follow the colon, with no space.`;
  return /^\d{4}-\d\d-\d\d$/.test(meant.date)
    ? `${cannotRead} That day does not exist.`
    : `${cannotRead} Write a date like \`2026-03-05\`: year, month and day.`;
}

function misreading(pieces: Piece[], sought: Sought): string | undefined {
  const first = pieces[0].text;
  switch (sought.kind) {
    case 'word':
      return otherCapitals(pieces, sought.parts);
    case 'date':
      return unreadDate(pieces, sought.key);
    case 'priority':
      return /^\([a-z]\)$/.test(first)
        ? `${code(first)} is not a priority to the app. Write ${code(first.toUpperCase())}, with a capital.`
        : undefined;
    case 'completed':
      return first === 'X'
        ? 'This task is open to the app. A completed task starts with `x` in lower case, not `X`.'
        : undefined;
  }
}

export function misreadings(line: string, sought: Sought[]): string[] {
  const pieces = cutLine(line.slice(0, MOST_CHARACTERS));
  return [...new Set(sought.flatMap((one) => misreading(pieces, one) ?? []))];
}
