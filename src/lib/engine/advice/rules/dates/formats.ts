/** What the formats of `os.date` give. */
import type { Node } from '../../../lua/tree.ts';
import type { Evidence, Finding } from '../../rule.ts';

export type Told = Pick<Finding, 'cause' | 'remedy' | 'fix'>;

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

export function formatOf({ flow, trial }: Evidence, node: Node | undefined): string | undefined {
  const call = flow.callBehind(node);
  const format =
    call?.name === 'os.date' && (call.args[0] ? trial.profile.constantOf(call.args[0]) : '%c');
  return typeof format === 'string' ? format.replace(/^!/, '') : undefined;
}

export const canGive = (format: string, text: string): boolean =>
  new RegExp(
    `^${format.replace(/%(.)|[^\w]/gs, (found, code?: string) => (code ? (SHAPES[code] ?? '.+') : `\\${found}`))}$`,
  ).test(text);

/** Text sorts by its first characters, so the largest unit must come first. */
export const sortsBadly = (format: string): boolean =>
  /%d.*%[mbBYy]|%[mbB].*%[Yy]|%[xc]/.test(format);
