/** Reading saved_filters.txt. */
import { printParseErrorCode, visit } from 'jsonc-parser';
import { isRecord } from '../is-record.ts';
import type { SavedFilter } from './filter.ts';

/** Entries rather than an object, so that a filter may be called `__proto__`. */
export type NamedFilters = [name: string, filter: SavedFilter][];

/** Browsers word JSON errors differently, and some give no position. */
function describeBrokenJson(json: string): string {
  let first: string | undefined;
  const onError = (
    code: number,
    _offset: number,
    _length: number,
    line: number,
    column: number,
  ): void => {
    const cause = printParseErrorCode(code)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    first ??= `is not valid JSON at line ${line + 1}, column ${column + 1} (${cause})`;
  };
  try {
    visit(json, { onError }, { disallowComments: true });
  } catch {
    // Nested too deeply to say more.
  }
  return first ?? 'is not valid JSON';
}

/** Throws an error whose message completes "The file …". */
export function readSavedFilters(json: string): NamedFilters {
  let content: unknown;
  try {
    content = JSON.parse(json);
  } catch (cause) {
    throw new Error(json.trim() ? describeBrokenJson(json) : 'is empty', { cause });
  }
  if (!isRecord(content))
    throw new Error('is JSON, but not an object from filter names to their settings');
  return Object.entries(content).map(([name, filter]) => {
    if (!isRecord(filter))
      throw new Error(`has an entry ${JSON.stringify(name)} that is not the settings of a filter`);
    return [name, filter];
  });
}
