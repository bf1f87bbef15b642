import { shorten } from '../../../shorten.ts';
import { oncePerFile } from '../../../todotxt/once-per-file.ts';
import type { Task } from '../../../todotxt/task.ts';
import type { Finding, Rule } from '../../rule.ts';

const TAB = /[@+:]\S*\t\S*|\S*\t(?:[@+]|\w+:)\S+/;

const MISREADINGS: [sign: RegExp, effect: string, remedy: string][] = [
  [
    /(?<!\S)(?:due|t|rec)(?:: | : ?)(?:\d{4}-\d\d-\d\d|\+?\d+[dwmyb]\b)/i,
    'Because of the space, the app reads normal words and no date.',
    'Remove the space.',
  ],
  [
    TAB,
    'The app splits a line at spaces, not at tabs. So it does not find this list, tag or date.',
    'Use a space.',
  ],
  [
    /^x \([A-Z]\) \d{4}-\d\d-\d\d/,
    'The completion date must come directly after the `x`. So the app reads this date as the creation date.',
    'Move the priority, or remove it.',
  ],
  [
    /^(?:X| +x) \d{4}-\d\d-\d\d|^x\d{4}-\d\d-\d\d|^\([A-Z]\) x /,
    'A task is completed only if its line starts with a lower case `x` and a space.',
    'Start the line with `x `.',
  ],
  [
    /^\([a-z]\) |^\([A-Z]\)[^\s\p{Z}]|^(?: +|\d{4}-\d\d-\d\d )\([A-Z]\) /u,
    'The app finds no priority here.',
    'A priority is a capital in parentheses at the start of the line, with a space after it.',
  ],
  [
    /(?<!\S)(?:[@+][\p{L}\d]+[,.;:!?)]|\([@+]\p{L}+\)|[@+]\p{L}+,?[@+]\p{L}+)(?!\S)/u,
    'A name ends only at a space. So the comma, dot or other sign is part of the name.',
    'Put a space on both sides of each list and tag.',
  ],
  [
    /(?<!\S)[@+]\S*?(?:(?!\t)\p{Cc}|[\u200b\u200e\u200f\u2060\ufeff])\S*/u,
    'The name has an invisible character in it. So the app reads it as a different list or tag.',
    'Delete the name and type it again.',
  ],
  [
    /(?<!\S)(?:rec:(?:daily|weekly|monthly|yearly)|h:(?:true|yes))(?!\S)/i,
    'The app does not know this value, so the task does not repeat and is not hidden.',
    'Write a number and a letter, as in `rec:1w`, or `h:1`.',
  ],
  [
    /^(?:[-*•] (?:\([A-Z]\)|x \d)|(?:- )?\[[xX]\] )/,
    'The app reads a `-`, `*` or `[x]` at the start as text. So it finds no priority or `x` after that.',
    'Start the line with the priority, or with `x `.',
  ],
  [
    /(?<!\S)(due|t):\d{4}-\d\d-\d\d(?= (?:.* )?\1:\d{4}-\d\d-\d\d)/,
    'The task has this date twice. `f` gets the first, and `e` the last.',
    'Remove one of the dates.',
  ],
];

/** Most lines hold none, and one search for all of them says so much sooner. The tab's own sign is slow. */
const ANY_SIGN = [true, false].map((ignoresCase) => {
  const signs = MISREADINGS.map(([sign]) => sign).filter(
    ({ ignoreCase }) => ignoreCase === ignoresCase,
  );
  return new RegExp(
    signs.map((sign) => (sign === TAB ? '\\t' : sign.source)).join('|'),
    ignoresCase ? 'i' : 'u',
  );
});
const mayBeMisread = (line: string): boolean => ANY_SIGN.some((signs) => signs.test(line));

const MOST_PLACES = 200;

function findingsIn(tasks: readonly Task[]): Finding[] {
  const suspects = tasks.filter(({ source }) => source.length < 2000 && mayBeMisread(source));
  return MISREADINGS.flatMap(([sign, effect, remedy]) => {
    const found = suspects.flatMap(({ source, line }) => {
      const match = sign.exec(source);
      return match
        ? {
            text: match[0],
            place: { source: 'todo', line, column: match.index, length: match[0].length } as const,
          }
        : [];
    });
    if (found.length === 0) return [];
    const places = found.map(({ place }) => place);
    return {
      severity: 'note',
      cause: `The app does not read “${shorten(found[0].text.trimEnd().replace(/(?!\t)[\p{Cc}\p{Cf}]/gu, '�'))}” as you may expect.`,
      effect,
      remedy,
      places: places.slice(0, MOST_PLACES),
      lines: places.map(({ line }) => line),
    };
  });
}

export const misreadLine: Rule = {
  id: 'misread-line',
  lesson: 'reference/reading-a-line/',
  check: ({ screen }) => oncePerFile(screen.tasks, findingsIn),
};
