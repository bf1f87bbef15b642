/**
 * What each dated recipe should do, worked out on `yyyy-mm-dd` text. Nothing here comes from the
 * engine, so that a mistake in its calendar or line reader cannot vouch for itself.
 */

export interface PlainTask {
  completed: boolean;
  hidden: boolean;
  priority?: string;
  due?: string;
  /** As written, even if there is no such day. */
  dueText?: string;
  threshold?: string;
  completedOn?: string;
  createdOn?: string;
  lists: string[];
  tags: string[];
}

export interface Situation {
  today: string;
  hour: number;
  /** The recipe's fields, as a reader types them. */
  values: Record<string, string>;
}

/** One entry for each callback of the recipe but `onSort`, for which `order` stands. */
export interface Oracle {
  /** Whether `onFilter` looks at `above`, the tasks already shown. */
  counts?: true;
  onFilter?(task: PlainTask, situation: Situation, above: PlainTask[]): boolean;
  onGroup?(task: PlainTask, situation: Situation): string;
  /** Numbers that must never fall from one row to the next, the first counting most. */
  order?(task: PlainTask, situation: Situation): number[];
  /** The note in brackets at the end of the row, if any. */
  onDisplay?(task: PlainTask, situation: Situation): string | undefined;
  /** `given` has its datestamp, if that is on. */
  onAdd?(given: string, situation: Situation): string;
  theme?(situation: Situation): string;
}

const DAY = 86_400_000;
const LAST = Number.MAX_SAFE_INTEGER;

function dayNumber(date: string): number {
  const [year, month, day] = date.split('-').map(Number);
  return Date.UTC(year, month - 1, day) / DAY;
}

export const addDays = (date: string, days: number): string =>
  new Date((dayNumber(date) + days) * DAY).toISOString().slice(0, 10);

const inWords = (date: string, parts: Intl.DateTimeFormatOptions): string =>
  new Date(dayNumber(date) * DAY).toLocaleDateString('en-GB', { ...parts, timeZone: 'UTC' });

export function wallClock(instant: number, timeZone: string): { today: string; hour: number } {
  // Swedish writes dates as yyyy-mm-dd.
  const [today, time] = new Date(instant).toLocaleString('sv-SE', { timeZone }).split(' ');
  return { today, hour: Number(time.slice(0, 2)) };
}

const DATE = String.raw`\d{4}-\d\d-\d\d`;

/** A creation date may stand before the priority of a completed task, or after it. */
const FRONT = new RegExp(
  String.raw`^(?:x (?:${DATE} (?:(${DATE}) )?)?)?(?:\([A-Z]\) )?(?:(${DATE}) )?`,
);

function frontOf(line: string): { front: string; created?: string } {
  const [front = '', before, after] = FRONT.exec(line) ?? [];
  return { front, created: before ?? after };
}

/** A new task as `onAdd` gets it with “Datestamp new tasks” on. */
export function withDatestamp(typed: string, today: string): string {
  const { front, created } = frontOf(typed);
  return created ? typed : `${front}${today} ${typed.slice(front.length)}`;
}

export function readPlainTask(line: string): PlainTask {
  const word = (shape: string): string[] =>
    [...line.matchAll(new RegExp(`(?<=^| )${shape}(?= |$)`, 'g'))].map((match) => match[1]);
  const real = (text?: string): string | undefined =>
    text && addDays(text, 0) === text ? text : undefined;
  const [dueText] = word(`[Dd]ue:(${DATE})`);
  return {
    completed: /^x( |$)/.test(line),
    hidden: word('h:([01])')[0] === '1',
    priority: new RegExp(String.raw`^(?:x (?:${DATE} ){0,2})?\(([A-Z])\) `).exec(line)?.[1],
    due: real(dueText),
    dueText,
    threshold: real(word(`t:(${DATE})`)[0]),
    completedOn: real(new RegExp(`^x (${DATE}) `).exec(line)?.[1]),
    createdOn: real(frontOf(line).created),
    lists: word(String.raw`@(\S+)`),
    tags: word(String.raw`\+(\S+)`),
  };
}

const daysUntil = (date: string, { today }: Situation): number =>
  dayNumber(date) - dayNumber(today);

const openAndDue = (fits: (days: number, situation: Situation) => boolean): Oracle => ({
  onFilter: ({ completed, due }, situation) =>
    !completed && due !== undefined && fits(daysUntil(due, situation), situation),
});

function startOfWeek(date: string, firstDay: string): string {
  return inWords(date, { weekday: 'long' }) === firstDay
    ? date
    : startOfWeek(addDays(date, -1), firstDay);
}

/** What each word after `due:` stands for. */
function dueWords(today: string): Map<string, string> {
  const coming = Array.from({ length: 31 }, (_, days) => addDays(today, days));
  return new Map([
    ['today', today],
    ['tomorrow', coming[1]],
    ['monthend', coming.filter((day) => day.startsWith(today.slice(0, 7))).reverse()[0]],
    ...coming
      .slice(1, 8)
      .map((day): [string, string] => [inWords(day, { weekday: 'long' }).toLowerCase(), day]),
  ]);
}

const dueOrLast = ({ dueText }: PlainTask): number =>
  dueText ? Number(dueText.replaceAll('-', '')) : LAST;
const canBeDone = ({ completed, threshold }: PlainTask, { today }: Situation): boolean =>
  !completed && (threshold ?? today) <= today;
const overlaps = (names: string[], typed: string): boolean =>
  typed.split(/[ ,]+/).some((name) => names.includes(name));

export const ORACLES: Record<string, Oracle> = {
  'due-today': openAndDue((days) => days === 0),
  overdue: openAndDue((days) => days < 0),
  'today-or-overdue': openAndDue((days) => days <= 0),
  'due-tomorrow': openAndDue((days) => days === 1),
  'due-soon': openAndDue((days, { values }) => days >= 0 && days <= Number(values.days)),
  'due-this-week': openAndDue((days, situation) => {
    const start = daysUntil(startOfWeek(situation.today, situation.values.firstDay), situation);
    return days >= start && days < start + 7;
  }),
  'hide-until-due': {
    onFilter: ({ due }, situation) =>
      !due || daysUntil(due, situation) <= Number(situation.values.early),
  },
  'no-due-date': { onFilter: ({ completed, due }) => !completed && !due },
  'next-actions': {
    onFilter: ({ completed, threshold, lists, tags }, { today, values }) =>
      !completed &&
      (threshold ?? today) <= today &&
      lists.length > 0 &&
      !overlaps(lists, values.skipLists) &&
      !overlaps(tags, values.skipTags),
  },
  'first-few': {
    counts: true,
    onFilter: (task, situation, above) =>
      canBeDone(task, situation) && above.length < Number(situation.values.limit),
  },
  'one-per-project': {
    counts: true,
    onFilter: (task, situation, above) =>
      canBeDone(task, situation) &&
      task.tags.some((tag) => above.every(({ tags }) => !tags.includes(tag))),
  },
  'only-finished': {
    onFilter: ({ completed }) => completed,
    order: ({ completedOn }) => [completedOn ? -dayNumber(completedOn) : LAST],
  },
  'recently-finished': {
    onFilter({ completedOn }, situation) {
      const ago = completedOn ? -daysUntil(completedOn, situation) : LAST;
      return ago >= 0 && ago < Number(situation.values.days);
    },
  },
  'open-and-just-finished': {
    onFilter: ({ completed, completedOn }, situation) =>
      !completed ||
      (completedOn !== undefined &&
        -daysUntil(completedOn, situation) < Number(situation.values.days)),
  },
  'starts-later': {
    onFilter: (task, situation) => !task.completed && !canBeDone(task, situation),
    order: ({ threshold }) => [threshold ? dayNumber(threshold) : LAST],
  },
  'created-as-start': {
    onFilter: ({ threshold, createdOn }, { today }) =>
      threshold ? threshold <= today : !createdOn || createdOn <= today,
  },
  'days-left': {
    onDisplay({ completed, due }, situation) {
      if (completed || !due) return undefined;
      const days = daysUntil(due, situation);
      const { left, late, today } = situation.values;
      return days === 0 ? today : days > 0 ? `${days}d ${left}` : `${-days}d ${late}`;
    },
  },
  'by-urgency': {
    order({ completed, priority, due }, situation) {
      const days = due ? daysUntil(due, situation) : Infinity;
      const forDate = days < 0 ? 6 : ([5, 3, 2, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1][days] ?? 0);
      return [completed ? 1 : -forDate - 'CBA'.indexOf(priority ?? '-') - 1];
    },
  },
  'undated-first': {
    order: ({ completed, due }) => [Number(completed), due ? dayNumber(due) : -LAST],
  },
  'priority-then-due': {
    onGroup: () => '',
    order: (task) => [
      Number(task.completed),
      task.priority?.charCodeAt(0) ?? LAST,
      dueOrLast(task),
    ],
  },
  agenda: {
    order: (task) => [dueOrLast(task)],
    onGroup({ dueText }, { today, values }) {
      if (!dueText) return values.undated;
      if (dueText < today) return values.overdue;
      const lastDays = { today: 0, tomorrow: 1, soon: Number(values.days) };
      const fitting = Object.entries(lastDays).find(([, days]) => dueText <= addDays(today, days));
      return values[fitting?.[0] ?? 'later'];
    },
  },
  'group-by-month': {
    order: (task) => [dueOrLast(task)],
    onGroup({ dueText }, { values }) {
      if (!dueText) return values.undated;
      const [year, month] = dueText.split('-');
      const first = `${year}-${month}-01`;
      return addDays(first, 0) === first
        ? inWords(first, { month: 'long', year: 'numeric' })
        : `${month} ${year}`;
    },
  },
  'expand-due-words': {
    onAdd: (given, { today }) =>
      given
        .replace(/(?<!\S)due:today(?!\S)/gi, `due:${today}`)
        .replace(/(?<!\S)due:tomorrow(?!\S)/gi, `due:${addDays(today, 1)}`),
  },
  'expand-weekdays': {
    onAdd(given, { today }) {
      const days = dueWords(today);
      return given.replace(/(?<!\S)due:(\S+)/gi, (word, name: string) => {
        const day = days.get(name.toLowerCase());
        return day ? `due:${day}` : word;
      });
    },
  },
  'default-threshold': {
    onAdd(given, { today, values }) {
      const { completed, due } = readPlainTask(given);
      const start = addDays(today, Number(values.days));
      const isLeftAlone = completed || /(^| )t:\S/.test(given) || (due ?? start) < start;
      return isLeftAlone ? given : `${given} t:${start}`;
    },
  },
  'theme-by-time': {
    theme({ hour, values }) {
      const sinceDusk = (then: number): number => (then - Number(values.darkFrom) + 24) % 24;
      const isDark = sinceDusk(hour) < sinceDusk(Number(values.lightFrom));
      return isDark ? values.night.toLowerCase() : 'light_darkactionbar';
    },
  },
};
