import { shorten } from '../../../shorten.ts';
import { oncePerFile } from '../../../todotxt/once-per-file.ts';
import type { Task } from '../../../todotxt/task.ts';
import type { Finding, Rule } from '../../rule.ts';

const TAB = /[@+:]\S*\t\S*|\S*\t(?:[@+]|\w+:)\S+/;

const SLIPS: [sign: RegExp, effect: string, remedy: string][] = [
  [
    /(?<!\S)(?:due|t|rec)(?:: | : ?)(?:\d{4}-\d\d-\d\d|\+?\d+[dwmyb]\b)/i,
    'With that space the app sees plain words, and no date.',
    'Leave the space out.',
  ],
  [
    TAB,
    'The app cuts a line at spaces, not at tabs, so it does not see this list, tag or date.',
    'Use a space.',
  ],
  [
    /^x \([A-Z]\) \d{4}-\d\d-\d\d/,
    'The completion date must come straight after the `x`, so the app takes this for the creation date.',
    'Move the priority, or leave it out.',
  ],
  [
    /^(?:X| +x) \d{4}-\d\d-\d\d|^x\d{4}-\d\d-\d\d|^\([A-Z]\) x /,
    'Only a small `x` and a space at the very start mark a task as completed.',
    'Start the line with `x `.',
  ],
  [
    /^\([a-z]\) |^\([A-Z]\)[^\s\p{Z}]|^(?: +|\d{4}-\d\d-\d\d )\([A-Z]\) /u,
    'The app sees no priority here.',
    'A priority is a capital in brackets at the very start, with a space after it.',
  ],
  [
    /(?<!\S)(?:[@+][\p{L}\d]+[,.;:!?)]|\([@+]\p{L}+\)|[@+]\p{L}+,?[@+]\p{L}+)(?!\S)/u,
    'To the app a name runs from one space to the next, punctuation and all.',
    'Put a space on both sides of each list and tag.',
  ],
  [
    /(?<!\S)(?:rec:(?:daily|weekly|monthly|yearly)|h:(?:true|yes))(?!\S)/i,
    'The app does not know this value, so the task neither repeats nor hides.',
    'Write a number and a letter, as in `rec:1w`, or `h:1`.',
  ],
  [
    /^(?:[-*•] (?:\([A-Z]\)|x \d)|(?:- )?\[[xX]\] )/,
    'To the app a bullet or a box is text, so it sees no priority or completion after it.',
    'Start the line with the priority, or with `x `.',
  ],
  [
    /(?<!\S)(due|t):\d{4}-\d\d-\d\d(?= (?:.* )?\1:\d{4}-\d\d-\d\d)/,
    'The task has this date twice. `f` gets the first, and `e` the last.',
    'Keep one.',
  ],
];

/** Most lines hold none, and one search for all of them says so much sooner. The tab's own sign is slow. */
const ANY_SLIP = [true, false].map((ignoresCase) => {
  const signs = SLIPS.map(([sign]) => sign).filter(({ ignoreCase }) => ignoreCase === ignoresCase);
  return new RegExp(
    signs.map((sign) => (sign === TAB ? '\\t' : sign.source)).join('|'),
    ignoresCase ? 'i' : 'u',
  );
});
const mayHoldSlip = (line: string): boolean => ANY_SLIP.some((signs) => signs.test(line));

const MOST_PLACES = 200;

function findingsIn(tasks: readonly Task[]): Finding[] {
  const suspects = tasks.filter(({ source }) => source.length < 2000 && mayHoldSlip(source));
  return SLIPS.flatMap(([sign, effect, remedy]) => {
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
      cause: `The app reads “${shorten(found[0].text.trimEnd())}” differently from how it looks.`,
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
