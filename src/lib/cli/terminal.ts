import type { Problem } from '../engine/problem.ts';

/** Text from a task or a script must not be able to move the cursor, retitle the window or reorder a line. */
const UNSAFE = /[^\t -~\u00a0-\uffff]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export const safeLine = (text: string): string => text.replace(UNSAFE, escaped);

/** Keeps the line breaks. In JSON the escapes read back as the same characters. */
export const safeLines = (text: string): string => text.split('\n').map(safeLine).join('\n');

export const asLines = (lines: string[]): string =>
  lines.map((line) => `${safeLine(line)}\n`).join('');

export const problemLine = ({ severity, rule, message }: Problem): string =>
  `${severity}: ${message} [${rule}]`;

/** A wrong call or an unreadable file: exit code 2. */
export class UsageError extends Error {}
