/** For callers in JavaScript, whom no compiler stops. */
import { isRecord } from './is-record.ts';

const isText = (value: unknown): boolean => typeof value === 'string';

const OPTIONAL: [name: string, wanted: string, fits: (value: unknown) => boolean][] = [
  ['script', 'a string', isText],
  ['config', 'a string', isText],
  ['filter', 'an object', isRecord],
  ['app', 'an object', isRecord],
  ['add', 'an array of strings', (value) => Array.isArray(value) && value.every(isText)],
];

function kindOf(value: unknown): string {
  if (value == null) return 'missing';
  if (value instanceof Uint8Array) return 'bytes';
  if (typeof value !== 'object') return `a ${typeof value}`;
  return Array.isArray(value) ? 'an array' : 'an object';
}

const mismatch = (name: string, wanted: string, value: unknown): string =>
  `\`${name}\` must be ${wanted}, but it is ${kindOf(value)}.`;

/** Names the first argument of the wrong type. */
export function wrongArgument(input: unknown): string | undefined {
  if (!isRecord(input)) return mismatch('input', 'an object with `todo` in it', input);
  if (!isText(input.todo)) return mismatch('todo', 'a string, the text of todo.txt', input.todo);
  const wrong = OPTIONAL.find(([name, , fits]) => input[name] != null && !fits(input[name]));
  return wrong && mismatch(wrong[0], wrong[1], input[wrong[0]]);
}
