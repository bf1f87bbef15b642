/** What the formats of `os.date` give. */
import type { LibraryCall } from '../../../code/flow.ts';
import { luaString } from '../../../lua/literals.ts';
import type { Change } from '../../edits.ts';
import type { Node } from '../../../lua/tree.ts';
import type { Evidence } from '../../rule.ts';

/** By letter, the code for one to four of it. */
const CODES: Record<string, string> = {
  y: 'YyYY',
  m: 'mmbB',
  d: 'ddaA',
  e: 'aaaA',
  h: 'HH',
  s: 'SS',
};
const SHAPES: Record<string, string> = {
  Y: '\\d{4}',
  m: '(?:0[1-9]|1[0-2])',
  d: '(?:0[1-9]|[12]\\d|3[01])',
  H: '(?:[01]\\d|2[0-3])',
  M: '[0-5]\\d',
  w: '[0-6]',
  p: '[AP]M',
  a: '(?:Sun|Mon|Tue|Wed|Thu|Fri|Sat)',
  A: '(?:Sun|Mon|Tues|Wednes|Thurs|Fri|Satur)day',
  b: '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)',
  B: '(?:January|February|March|April|May|June|July|August|September|October|November|December)',
};

/** The `os.date` that gives a node its value, also through a helper. */
function dateCall({ flow }: Evidence, node: Node | undefined): LibraryCall | undefined {
  const call = flow.callBehind((node && flow.onlyAnswerOf(flow.variables.resolved(node))) ?? node);
  return call?.name === 'os.date' ? call : undefined;
}

export function formatOf(evidence: Evidence, node: Node | undefined): string | undefined {
  const call = dateCall(evidence, node);
  const format = call && (call.args[0] ? evidence.trial.profile.constantOf(call.args[0]) : '%c');
  return typeof format === 'string' ? format.replace(/^!/, '') : undefined;
}

/** Changes the format of the `os.date` behind a node. */
export function withFormat(evidence: Evidence, node: Node, format: string): Change {
  const { code } = evidence;
  const call = dateCall(evidence, node);
  return (
    call &&
    (call.args[0]
      ? code.edit(call.args[0], luaString(format))
      : code.edit(call.node, `os.date(${luaString(format)})`))
  );
}

/** A format such as `dd/MM/yyyy` in the codes of `os.date`. */
export const inCodes = (format: string): string =>
  format.replace(/(:?)(y+|m+|d+|e+|h+|s+)/gi, (_, colon: string, letters: string) => {
    const [letter] = letters.toLowerCase();
    const codes = letter === 'm' && colon ? 'MM' : CODES[letter];
    return `${colon}%${codes[letters.length - 1] ?? codes[0]}`;
  });

export const canGive = (format: string, text: string): boolean =>
  new RegExp(
    `^${format.replace(/%(.)|[^\w]/gs, (found, code?: string) => (code ? (SHAPES[code] ?? '.+') : `\\${found}`))}$`,
  ).test(text);

/** Text sorts by its first characters, so the largest unit must come first. */
export const sortsBadly = (format: string): boolean =>
  /%d.*%[mbBYy]|%[mbB].*%[Yy]|%[xc]/.test(format);
