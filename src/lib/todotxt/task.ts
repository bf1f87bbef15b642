import { cutLine, NON_ASCII } from './pieces.ts';

/** One line of todo.txt. Dates are kept as written, so they may not exist. */
export interface Task {
  /** 1-based. */
  line: number;
  /** The pieces joined by single spaces: the `t` of a callback. */
  source: string;
  /** Saves asking again each time the task is handed to Lua. */
  isAscii: boolean;
  /** The plain words only. */
  text: string;
  completed: boolean;
  hidden: boolean;
  blank: boolean;
  priority: string | undefined;
  recurrence: string | undefined;
  due: string | undefined;
  threshold: string | undefined;
  createdate: string | undefined;
  completiondate: string | undefined;
  /** Sorted, without duplicates. */
  lists: readonly string[];
  tags: readonly string[];
  /** In order of appearance; a key may repeat. */
  extensions: readonly (readonly [key: string, value: string])[];
}

export const DATE_FIELDS = ['due', 'threshold', 'createdate', 'completiondate'] as const;

/** Shared by all tasks that have none, which counts on a file of 200,000. */
const NONE: readonly never[] = [];

const sortedSet = (names: string[] | undefined): readonly string[] =>
  names && names.length > 1 ? [...new Set(names)].sort() : (names ?? NONE);

function appended<T>(items: T[] | undefined, item: T): T[] {
  if (!items) return [item];
  items.push(item);
  return items;
}

/** Tasks read with one `pool` share their names and dates, which keeps a large file small and quick. */
export function readTask(written: string, line: number, pool = new Map<string, string>()): Task {
  const shared = (text: string): string => pool.get(text) ?? (pool.set(text, text), text);
  const isAscii = !NON_ASCII.test(written);
  const pieces = cutLine(written, isAscii);
  const words: string[] = [];
  let lists: string[] | undefined;
  let tags: string[] | undefined;
  let extensions: [string, string][] | undefined;
  let hidden, priority, recurrence, due, threshold, createdate, completiondate;

  for (const { kind, text, key, value } of pieces) {
    if (kind === 'word') words.push(text);
    else if (kind === 'list') lists = appended(lists, shared(text.slice(1)));
    else if (kind === 'tag') tags = appended(tags, shared(text.slice(1)));
    else if (kind === 'priority') priority = text[1];
    else if (kind === 'createdate') createdate ??= shared(text);
    else if (kind === 'completiondate') completiondate = shared(text);
    else if (key !== undefined && value !== undefined) {
      const kept = kind === 'id' ? value : shared(value);
      extensions = appended(extensions, [shared(key), kept]);
      if (kind === 'due') due ??= kept;
      else if (kind === 'threshold') threshold ??= kept;
      else if (kind === 'recurrence') recurrence ??= kept;
      else if (kind === 'hidden') hidden ??= kept;
    }
  }

  return {
    line,
    source:
      !isAscii || pieces.some(({ isRewritten }) => isRewritten)
        ? pieces.map((piece) => piece.text).join(' ')
        : written,
    isAscii,
    text: words.join(' '),
    completed: pieces[0].kind === 'done',
    hidden: hidden === '1',
    blank: pieces.every(({ text }) => isBlank(text)),
    priority,
    recurrence,
    due,
    threshold,
    createdate,
    completiondate,
    lists: sortedSet(lists),
    tags: sortedSet(tags),
    extensions: extensions ?? NONE,
  };
}

/** The app trims control characters as well as spaces before it asks. */
export const isBlank = (text: string): boolean => !/[!-\uffff]/.test(text);

/** A final line ending closes the last line; it does not open another. */
export function splitLines(todo: string, limit?: number): string[] {
  const lines = todo.split(todo.includes('\r') ? /\r\n?|\n/ : '\n', limit);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
