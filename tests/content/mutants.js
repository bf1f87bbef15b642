/** Near misses of a solution, and a trial made in another way than the checker's, to tell which of them are wrong. */
import { SAMPLE_NOW } from '../../src/content/sample.ts';
import { daysLater } from '../../src/lib/engine/wall-clock.ts';

const SLIPS = [
  [/ <= /g, ' < '],
  [/ < /g, ' <= '],
  [/ >= /g, ' > '],
  [/ > /g, ' >= '],
  [/ == /g, ' ~= ', ' >= ', ' <= '],
  [/ ~= /g, ' == '],
  [/\band\b/g, 'or'],
  [/\bor\b/g, 'and'],
  [/\bnot /g, ''],
  [/\btrue\b/g, 'false'],
  [/\bfalse\b/g, 'true'],
  [/(?<![\w%".])\d+\b/g, (n) => `${Number(n) + 1}`, (n) => `(${n - 1})`],
  [/f\.lists\.(\w+)/g, 't:find("@$1")', 'f.tags.$1'],
  [/f\.tags\.(\w+)/g, 't:find("%+$1")', 'f.lists.$1'],
  [/f\.due\b/g, 'f.threshold'],
  [/midnight\(0\)/g, 'os.time()'],
  [/f\.text\b/g, 't'],
  [/:lower\(\)|(?<=")\^|\$(?=")/g, ''],
];

export const mutantsOf = (code) =>
  SLIPS.flatMap(([pattern, ...changes]) =>
    [...code.matchAll(pattern)]
      .filter(({ index }) => !code.slice(code.lastIndexOf('\n', index) + 1, index).includes('--'))
      .flatMap(({ index, 0: text }) =>
        changes.map((change) => {
          const here = new RegExp(pattern.source, 'y');
          here.lastIndex = index;
          return {
            code: code.replace(here, change),
            slip: `line ${code.slice(0, index).split('\n').length}, “${text}” to “${change}”`,
          };
        }),
      ),
  );

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

export function wideTrials(exercise) {
  const words = [...new Set(exercise.solution.match(/(?<=lists\.|tags\.|")[a-z]{3,}/g))];
  const names = [
    '',
    ...words.flatMap((word) => [`@${word}`, `+${word}`, `@${word}s`, `+${word}ing`, word]),
  ];
  const hours = /hour\b(?! =)/.test(exercise.solution) ? range(0, 23) : [0];
  const moments = hours.map((hour) => `2026-05-31T${String(hour).padStart(2, '0')}:20`);
  return [SAMPLE_NOW, '2027-10-30T06:15', ...moments].map((now, turn) => {
    const date = (days) => daysLater(now.slice(0, 10), days).slice(0, 10);
    const kinds = [
      ...range(-35, 35).flatMap((n) => [
        `Fold due:${date(n)}`,
        `Fold t:${date(n)}`,
        `${date(n)} Fold`,
        `x ${date(n)} Fold`,
      ]),
      ...range(1, 130).map((n) => `Fold est:${n}`),
      ...[...'ABCDEZ'].map((letter) => `(${letter}) Fold`),
    ];
    const named = ['Fold', '(A) Fold', `Fold due:${date(-1)}`].flatMap((start) =>
      names.flatMap((one) =>
        names.slice(0, 11).map((other) => [start, one, other].filter(Boolean).join(' ')),
      ),
    );
    return {
      now,
      tasks: turn > 2 ? ['Fold'] : [...kinds, ...(turn ? [] : named)],
      search: exercise.searches?.[0],
    };
  });
}
