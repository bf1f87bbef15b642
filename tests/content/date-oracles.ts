/**
 * What each dated recipe should do, worked out on `yyyy-mm-dd` text. Nothing here comes from the
 * engine, so that a mistake in its calendar or line reader cannot vouch for itself.
 */

export interface PlainTask {
  completed: boolean;
  hidden: boolean;
  priority?: string;
  due?: string;
  threshold?: string;
  completedOn?: string;
  lists: string[];
  tags: string[];
}

export interface Situation {
  today: string;
  hour: number;
  /** The recipe's fields, as a reader types them. */
  values: Record<string, string>;
}

/** One entry for each callback of the recipe. */
export interface Oracle {
  onFilter?(task: PlainTask, situation: Situation): boolean;
  onGroup?(task: PlainTask, situation: Situation): string;
  /** Numbers that must never fall from one row to the next, the first counting most. */
  onSort?(task: PlainTask): number[];
  /** The note in brackets at the end of the row, if any. */
  onDisplay?(task: PlainTask, situation: Situation): string | undefined;
  onAdd?(typed: string, situation: Situation): string;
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

export function readPlainTask(line: string): PlainTask {
  const date = String.raw`\d{4}-\d\d-\d\d`;
  const word = (shape: string): string[] =>
    [...line.matchAll(new RegExp(`(?<=^| )${shape}(?= |$)`, 'g'))].map((match) => match[1]);
  const real = (text?: string): string | undefined =>
    text && addDays(text, 0) === text ? text : undefined;
  return {
    completed: /^x( |$)/.test(line),
    hidden: word('h:([01])')[0] === '1',
    priority: new RegExp(String.raw`^(?:x (?:${date} ){0,2})?\(([A-Z])\) `).exec(line)?.[1],
    due: real(word(`[Dd]ue:(${date})`)[0]),
    threshold: real(word(`t:(${date})`)[0]),
    completedOn: real(new RegExp(`^x (${date}) `).exec(line)?.[1]),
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

const dueOrLast = ({ due }: PlainTask): number => (due ? dayNumber(due) : LAST);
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
  'recently-finished': {
    onFilter({ completedOn }, situation) {
      const ago = completedOn ? -daysUntil(completedOn, situation) : LAST;
      return ago >= 0 && ago < Number(situation.values.days);
    },
  },
  'days-left': {
    onDisplay({ completed, due }, situation) {
      if (completed || !due) return undefined;
      const days = daysUntil(due, situation);
      const { left, late, today } = situation.values;
      return days === 0 ? today : days > 0 ? `${days}d ${left}` : `${-days}d ${late}`;
    },
  },
  'undated-first': {
    onSort: ({ completed, due }) => [Number(completed), due ? dayNumber(due) : -LAST],
  },
  'priority-then-due': {
    onSort: (task) => [
      Number(task.completed),
      task.priority?.charCodeAt(0) ?? LAST,
      dueOrLast(task),
    ],
  },
  agenda: {
    onSort: (task) => [dueOrLast(task)],
    onGroup({ due }, situation) {
      const { values } = situation;
      if (!due) return values.undated;
      const days = daysUntil(due, situation);
      if (days > Number(values.days)) return values.later;
      return days < 0 ? values.overdue : ([values.today, values.tomorrow][days] ?? values.soon);
    },
  },
  'group-by-month': {
    onSort: (task) => [dueOrLast(task)],
    onGroup: ({ due }, { values }) =>
      due ? inWords(due, { month: 'long', year: 'numeric' }) : values.undated,
  },
  'expand-due-words': {
    onAdd: (typed, { today }) =>
      typed
        .replace(/(?<!\S)due:today(?!\S)/gi, `due:${today}`)
        .replace(/(?<!\S)due:tomorrow(?!\S)/gi, `due:${addDays(today, 1)}`),
  },
  'theme-by-time': {
    theme({ hour, values }) {
      const sinceDusk = (then: number): number => (then - Number(values.darkFrom) + 24) % 24;
      const isDark = sinceDusk(hour) < sinceDusk(Number(values.lightFrom));
      return isDark ? values.night.toLowerCase() : 'light_darkactionbar';
    },
  },
};
