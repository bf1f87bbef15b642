/** Tasks made from the names and constants of the solution and the answer. */
import { readDate } from '../../engine/todotxt/dates.ts';
import { readTask } from '../../engine/todotxt/task.ts';
import { around, range, type Constants } from './constants.ts';
import { dateAfter, datesNear } from './days.ts';
import type { Corner } from './exercise.ts';
import { nearNames, PRIORITIES, wordings } from './look-alikes.ts';

/** Exercises promise an `est` from 1 to at least this. */
const LONGEST_JOB = 500;
const MIXED_TASKS = 400;
const WORDS = ['Oil the bike', 'Call about the lamp', 'Buy a kettle', 'Wrap 2 chairs', 'Café?'];
const NAMES = [
  '@home',
  '@work',
  '@phone',
  '@desk',
  '@shed',
  '+garden',
  '+money',
  '+trip',
  '+choir',
];

/** Puts a date where the app reads it as that field. */
export const DATED = {
  due: (date: string, rest: string): string => `${rest} due:${date}`,
  threshold: (date: string, rest: string): string => `${rest} t:${date}`,
  createdate: (date: string, rest: string): string => rest.replace(/^(\(.\) )?/, `$1${date} `),
  completiondate: (date: string, rest: string): string => `x ${date} ${rest}`,
};

/** False for a task that raises a question which the exercise does not answer. */
export function isFair(line: string, corners: Corner[] = []): boolean {
  const { extensions, createdate, completiondate, blank } = readTask(line, 1);
  const values = new Map(extensions);
  const dates = [values.get('due'), values.get('t'), createdate, completiondate];
  const estimate = values.get('est') ?? '1';
  return (
    !blank &&
    !/^ |\s\s| $/.test(line) &&
    values.size === extensions.length &&
    /^\+?\d+[dwmy]$/.test(values.get('rec') ?? '1w') &&
    (corners.includes('unreal-dates') ||
      dates.every((date) => date === undefined || (date > '2002' && readDate(date)))) &&
    (corners.includes('odd-estimates') ||
      (/^[1-9]\d*$/.test(estimate) && Number(estimate) <= LONGEST_JOB))
  );
}

function estimates(numbers: number[]): string[] {
  const near = around([...numbers, 10, 60, 100, LONGEST_JOB - 1]);
  const multiples = numbers.flatMap((n) => [2 * n, 3 * n, 7 * n, 33 * n, 10 * n]);
  return [...new Set([...range(0, 5), ...near, ...multiples, 'ages', 1200])].map((n) => `est:${n}`);
}

/** The same numbers from 0 to 1 every time, so that an answer always gets the same verdict. */
function seededRandom(): () => number {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** Each task has a few of the parts, so that `and`, `or` and the order of cases all matter. */
function mixed(own: Constants, both: Constants, now: string): string[] {
  const random = seededRandom();
  const pick = (choices: string[]): string => choices[Math.floor(random() * choices.length)];
  const maybe = (chance: number, choices: string[]): string =>
    random() < chance ? pick(choices) : '';
  const close = range(-2, 2).map((days) => dateAfter(now, days));
  const dates = [...close, ...close, ...close, ...close, ...datesNear(now, both.numbers)];
  const [alike, minutes] = [nearNames(both), estimates(both.numbers)];
  return range(1, MIXED_TASKS).map(() => {
    const done = maybe(0.25, [`x ${pick(dates)}`, `x ${pick(dates)}`, 'x']);
    const names = own.names.slice(0, 6).flatMap((name) => [`@${name}`, `+${name}`]);
    return [
      done,
      maybe(0.55, ['(A)', '(A)', '(A)', '(B)', '(B)', '(C)', '(D)', pick(PRIORITIES)]),
      done === 'x' ? '' : maybe(0.3, dates),
      pick(WORDS),
      ...names.map((name) => maybe(0.3, [name])),
      ...range(1, random() < 0.15 ? 6 : 2).map(() => maybe(0.6, NAMES)),
      alike.length > 0 ? maybe(0.3, alike) : '',
      maybe(0.6, [`due:${pick(dates)}`]),
      maybe(0.25, [`t:${pick(dates)}`]),
      maybe(0.5, minutes),
      maybe(0.25, ['rec:1w', 'rec:+2m', 'rec:10d']),
      maybe(0.1, ['id:7']),
    ]
      .filter(Boolean)
      .join(' ');
  });
}

/** `own` are the solution's constants, and `both` those of the answer too. */
export function madeUpTasks(own: Constants, both: Constants, now: string): string[] {
  return [
    ...PRIORITIES.map((priority) => `${priority} Wrap it`),
    ...[...nearNames(both), ...estimates(both.numbers)].map((piece) => `Wrap it ${piece}`),
    ...mixed(own, both, now),
    ...wordings(both),
  ];
}
