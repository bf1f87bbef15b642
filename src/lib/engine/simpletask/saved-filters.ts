/** Reading saved_filters.txt. */
import { JavaNumber, JsonFault, readAndroidJson, type Json } from './android-json.ts';
import { TICK_TABS, type SavedFilter } from './filter.ts';

/** Entries rather than an object, so that a filter may be called `__proto__`. */
export type NamedFilters = [name: string, filter: SavedFilter][];

const TEXT_KEYS = [...Object.keys(TICK_TABS), 'SORTS', 'LUASCRIPT', 'LUASCRIPT_TEST_TASK', 'query'];

/** The line that a chatbot puts before and after code. */
export const CODE_FENCE = /^[ \t]*(?:```|~~~).*/m;
const FENCED =
  'is inside a code fence, which the app cannot read. Remove the lines with ``` and any text outside them';

function plain(value: Json): unknown {
  if (value instanceof Map)
    return Object.fromEntries([...value].map(([key, inner]) => [key, plain(inner)]));
  if (value instanceof JavaNumber) return value.toJSON();
  return Array.isArray(value) ? value.map(plain) : value;
}

const toFilter = (settings: Map<string, Json>): SavedFilter =>
  Object.fromEntries(
    [...settings].map(([key, value]) => [
      key,
      value instanceof JavaNumber && TEXT_KEYS.includes(key) ? value.text : plain(value),
    ]),
  );

function parse(text: string): Json {
  try {
    return readAndroidJson(text);
  } catch (cause) {
    if (!(cause instanceof JsonFault)) throw cause;
    if (!text.trim()) throw new Error('is empty', { cause });
    if (CODE_FENCE.test(text)) throw new Error(FENCED, { cause });
    const lines = text.slice(0, cause.at).split(/\r\n?|\n/);
    const column = lines[lines.length - 1].length + 1;
    throw new Error(
      `would be refused by the app, at line ${lines.length}, column ${column}: ${cause.message}`,
      { cause },
    );
  }
}

/** Throws an error whose message completes "The file …". */
export function readSavedFilters(text: string): NamedFilters {
  const content = parse(text.replace(/^\ufeff/, ''));
  // Android takes a first word, such as ```json, for the whole value.
  if (!(content instanceof Map) && CODE_FENCE.test(text)) throw new Error(FENCED);
  if (!(content instanceof Map))
    throw new Error(
      'is not an object from filter names to their settings: the app expects it to start with “{”',
    );
  return [...content].map(([name, settings]) => {
    if (!(settings instanceof Map))
      throw new Error(
        `has an entry ${JSON.stringify(name)} that is not the settings of a filter, which stand between “{” and “}”`,
      );
    return [name, toFilter(settings)];
  });
}
