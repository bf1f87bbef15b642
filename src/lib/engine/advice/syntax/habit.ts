/** A known way to write a syntax error, found by a pattern. */
import { shorten } from '../../shorten.ts';
import type { BrokenCode, Reading } from './broken-code.ts';

export interface Habit extends Pick<Reading, 'keyboard' | 'lesson'> {
  /** Is matched against the code with its comments and the insides of its strings blanked. */
  pattern: RegExp;
  /** `{}` stands for the text that was found. */
  cause: string;
  /** The Lua for it, from the match and its groups as written. Nothing, where that is not certain. */
  lua: string | ((found: string, ...groups: string[]) => string | undefined);
  applies?(bare: string, groups: string[]): boolean;
  /** Replaces "Change … to …". */
  action?: string;
  /** Whether only a match at the error counts; otherwise all are changed together. */
  local?: boolean;
}

const quoted = (text: string): string => `\`${shorten(text.trim()).replaceAll('`', "'")}\``;

export function* readHabit({ source, bare, fault }: BrokenCode, habit: Habit): Generator<Reading> {
  const { pattern, cause, lua, action, local, applies, ...rest } = habit;
  const matches = [...bare.matchAll(new RegExp(pattern, `dgm${pattern.flags}`))].flatMap(
    ({ indices = [] }) => {
      const [from, to] = indices[0]!;
      if (local && !(from <= fault.at && fault.at <= to)) return [];
      const [found, ...groups] = indices.map((span) => (span ? source.slice(...span) : ''));
      if (applies?.(bare, [found, ...groups]) === false) return [];
      return { from, to, found, insert: typeof lua === 'string' ? lua : lua(found, ...groups) };
    },
  );
  const match = matches.findLast(({ from }) => from <= fault.at) ?? matches[0];
  if (!match) return;
  const { from, to, found, insert } = match;
  if (insert === undefined && !action) return;
  yield {
    ...rest,
    from,
    to,
    cause: cause.replace('{}', () => quoted(found)),
    action:
      action ??
      (insert?.trim() ? `Change ${quoted(found)} to ${quoted(insert)}` : `Remove ${quoted(found)}`),
    edits:
      insert === undefined
        ? undefined
        : matches.map(({ from, to, found, insert = found }) => ({ from, to, insert })),
  };
}
