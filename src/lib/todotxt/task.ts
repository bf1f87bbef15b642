import { cutLine } from './pieces.ts';

/** One line of todo.txt. Dates are kept as written, so they may not exist. */
export interface Task {
  /** 1-based. */
  line: number;
  /** The pieces joined by single spaces: the `t` of a callback. */
  source: string;
  /** The plain words only. */
  text: string;
  completed: boolean;
  hidden: boolean;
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
export type DateField = (typeof DATE_FIELDS)[number];

/** Shared by all tasks that have none, which counts on a file of 200,000. */
const NONE: readonly never[] = [];

const sortedSet = (names: string[] | undefined): readonly string[] =>
  names && names.length > 1 ? [...new Set(names)].sort() : (names ?? NONE);

function appended<T>(items: T[] | undefined, item: T): T[] {
  if (!items) return [item];
  items.push(item);
  return items;
}

export function readTask(source: string, line: number): Task {
  const pieces = cutLine(source);
  const words: string[] = [];
  let lists: string[] | undefined;
  let tags: string[] | undefined;
  let extensions: [string, string][] | undefined;
  let hidden, priority, recurrence, due, threshold, createdate, completiondate;

  for (const { kind, text, key, value } of pieces) {
    if (kind === 'word') words.push(text);
    else if (kind === 'list') lists = appended(lists, text.slice(1));
    else if (kind === 'tag') tags = appended(tags, text.slice(1));
    else if (kind === 'priority') priority = text[1];
    else if (kind === 'createdate') createdate ??= text;
    else if (kind === 'completiondate') completiondate = text;
    else if (kind === 'due') due ??= value;
    else if (kind === 'threshold') threshold ??= value;
    else if (kind === 'recurrence') recurrence ??= value;
    else if (kind === 'hidden') hidden ??= value;
    if (key !== undefined && value !== undefined) extensions = appended(extensions, [key, value]);
  }

  const joined = pieces.map((piece) => piece.text).join(' ');
  return {
    line,
    source: joined === source ? source : joined,
    text: words.join(' '),
    completed: pieces[0].kind === 'done',
    hidden: hidden === '1',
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
