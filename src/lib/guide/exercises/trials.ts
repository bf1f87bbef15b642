/** The tasks and moments, beyond the visible ones, that an answer to an exercise is tried on. */
import { SAMPLE_NOW, SAMPLE_TODO } from '../../../content/sample.ts';
import { daysLater } from '../../engine/wall-clock.ts';

/** The sample's own moment, the night that summer time starts, the year's last minutes, an autumn morning. */
const TRIAL_MOMENTS = [SAMPLE_NOW, '2026-03-29T23:30', '2026-12-31T23:50', '2027-10-30T06:15'];

const DAYS_AWAY = [-40, -8, -7, -3, -2, -1, 0, 1, 2, 3, 4, 6, 7, 8, 14, 30, 400];
const PRIORITIES = ['', '(A) ', '', '(B) ', '(C) ', '', '(D) ', '(Z) '];
const LISTS = [
  '',
  '@home',
  '@work',
  '@phone',
  '@errands',
  '@desk',
  '@waiting',
  '@home @phone',
  '@work @desk @errands',
  '@shed',
  '@phone @errands',
];
const TAGS = [
  '',
  '+garden',
  '+money',
  '',
  '+trip',
  '+launch',
  '+someday',
  '+garden +money',
  '+choir',
];
const EXTRAS = [
  '',
  'est:5',
  '',
  'rec:1w',
  'est:15',
  'est:100',
  '',
  'est:30',
  'rec:+1m est:9',
  '',
  'est:240',
  '',
  'id:7',
];
const VERBS = ['Oil', 'Call about', 'Wrap', 'Buy', 'Mend', 'Label', 'Return'];
const THINGS = ['the bike', 'the lamp', 'a kettle', 'the tent', 'two chairs'];
const GENERATED = 120;

/** The lengths above share no factor, so stepping through them together mixes every kind with every other. */
function generatedTask(index: number, today: string): string {
  const pick = (choices: string[]): string => choices[index % choices.length];
  const date = (turn: number): string =>
    daysLater(today, DAYS_AWAY[turn % DAYS_AWAY.length]).slice(0, 10);
  const isDone = index % 23 < 3;
  const front = isDone ? `x ${date(index % 6)} ` : pick(PRIORITIES);
  const created = index % 4 === 1 ? `${date(index % 7)} ` : '';
  const due = (index % 19) % 3 === 2 ? '' : `due:${date(index)}`;
  const threshold = index % 5 === 4 ? `t:${date(index * 3)}` : '';
  return [
    `${front}${created}${pick(VERBS)} ${pick(THINGS)}`,
    pick(LISTS),
    pick(TAGS),
    due,
    threshold,
    pick(EXTRAS),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Exercises promise an `est` from 1 to at least this. */
const LONGEST_JOB = 500;
const DATED = ['Post it due:#', 'Plan it t:#', '# Note it', 'x # Paid it'];

/** Tasks that tell a solution from its near misses: names that look like its names, and values beside its numbers. */
function nearMisses(solution: string, today: string): string[] {
  const found = (pattern: RegExp): string[] => [
    ...new Set([...solution.matchAll(pattern)].map(([, text]) => text)),
  ];
  const names = [
    ...found(/lists(?:\.|\[")([\w@-]+)/g).map((name) => `@${name}`),
    ...found(/tags(?:\.|\[")([\w@-]+)/g).map((name) => `+${name}`),
  ];
  const numbers = [0, ...found(/\b(\d{1,3})\b/g).map(Number)].flatMap((n) => [n - 1, n, n + 1]);
  const date = (days: number): string => daysLater(today, days).slice(0, 10);
  const company = ['', ...names];
  const lookAlikes = names.flatMap((name) => [
    name,
    `${name}work`,
    `${name[0] === '@' ? '+' : '@'}${name.slice(1)}`,
  ]);
  return [
    ...lookAlikes.flatMap((name) =>
      company.flatMap((other) => [
        `Sort out ${name} ${other}`.trim(),
        `Sort out due:${date(-1)} ${name} ${other}`.trim(),
        `(A) Sort out ${name} ${other} due:${date(0)} est:5`.replace('  ', ' '),
      ]),
    ),
    ...[...new Set(numbers)].flatMap((n) => [
      ...(n < 1 || n > LONGEST_JOB ? [] : [`Tidy up est:${n}`]),
      ...DATED.flatMap((form) => [form.replace('#', date(n)), form.replace('#', date(-n))]),
    ]),
  ];
}

export interface Trial {
  now: string;
  tasks: string[];
}

export interface TrialSource {
  solution: string;
  /** The visible tasks, if they are not the sample. */
  tasks?: string;
  /** Unseen tasks and moments that this exercise needs besides the common ones. */
  extraTasks?: string[];
  extraMoments?: string[];
}

/** The visible tasks come first, so that a wrong answer is shown one of those if it can be. */
export function trialsOf({
  solution,
  tasks,
  extraTasks = [],
  extraMoments = [],
}: TrialSource): Trial[] {
  return [...TRIAL_MOMENTS, ...extraMoments].map((now) => {
    const today = now.slice(0, 10);
    const generated = Array.from({ length: GENERATED }, (_, index) => generatedTask(index, today));
    const visible = [...(tasks?.split('\n') ?? []), ...SAMPLE_TODO.trimEnd().split('\n')];
    return {
      now,
      tasks: [...visible, ...extraTasks, ...new Set(nearMisses(solution, today)), ...generated],
    };
  });
}
