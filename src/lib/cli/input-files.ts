import { readFileSync, statSync } from 'node:fs';
import type { SavedFilter } from '../preview.ts';
import { readSavedFilters, type NamedFilters } from '../engine/simpletask/saved-filters.ts';
import { checkFileSize, decodeFile } from '../engine/todotxt/decode.ts';
import { safeLine, UsageError } from './terminal.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'does not exist',
  EISDIR: 'is a folder',
  EACCES: 'cannot be read: you do not have permission',
};

function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw new UsageError(
      `${nameOf(path)} ${code ? (REASONS[code] ?? `cannot be read (${code})`) : message}`,
      { cause },
    );
  }
}

const STANDARD_INPUT = '-';
const nameOf = (path: string): string => (path === STANDARD_INPUT ? 'standard input' : path);

let piped: Uint8Array | undefined;

/** Call before reading any of the paths. It waits for standard input, if one of them is `-`. */
export async function receiveStandardInput(paths: (string | undefined)[]): Promise<void> {
  const count = paths.filter((path) => path === STANDARD_INPUT).length;
  if (count > 1) throw new UsageError('only one file can be “-”, which means standard input');
  if (count === 0) return;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    reading(STANDARD_INPUT, () => checkFileSize((size += chunk.length)));
    chunks.push(chunk);
  }
  piped = Buffer.concat(chunks);
  // The command before the pipe has probably failed, and the run would look like a success.
  if (size === 0) console.error('warning: standard input is empty');
}

/** Reads a file as the playground does. */
export function readText(path: string, mayBeMarked = false): string {
  const { text, warning, isOnlyMarked } = reading(path, () => {
    if (path === STANDARD_INPUT && piped) return decodeFile(piped);
    checkFileSize(statSync(path).size);
    return decodeFile(readFileSync(path));
  });
  if (warning && !(isOnlyMarked && mayBeMarked))
    console.error(safeLine(`warning: ${nameOf(path)} ${warning}`));
  return text;
}

export function readFilters(path: string): NamedFilters {
  const text = readText(path, true);
  return reading(path, () => readSavedFilters(text));
}

/** The name may be left out where the file has only one filter. */
export function readFilter(path: string, name: string | undefined): SavedFilter {
  const filters = readFilters(path);
  const found =
    name === undefined && filters.length === 1
      ? filters[0]
      : filters.find(([candidate]) => candidate === name);
  if (found) return found[1];
  const choices = filters.map(([candidate]) => `“${candidate}”`).join(', ') || 'none';
  throw new UsageError(
    `${name === undefined ? `choose a filter from ${nameOf(path)} with --filter` : `${nameOf(path)} has no filter “${name}”`}. It has: ${choices}`,
  );
}
