import { cutLine, NON_ASCII } from './pieces.ts';
import { Pool, type Extension } from './pool.ts';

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
  extensions: readonly Extension[];
}

export const DATE_FIELDS = ['due', 'threshold', 'createdate', 'completiondate'] as const;

/** Shared by all tasks that have none, which counts on a file of 200,000. */
const NONE: readonly never[] = [];

export function readTask(written: string, line: number, pool = new Pool()): Task {
  const isAscii = !NON_ASCII.test(written);
  const pieces = cutLine(written, isAscii);
  const words: string[] = [];
  let lists = '';
  let tags = '';
  let extensions: Extension[] | undefined;
  let hidden, priority, recurrence, due, threshold, createdate, completiondate;

  for (const { kind, text, key, value } of pieces) {
    if (kind === 'word') words.push(text);
    else if (kind === 'list') lists = lists ? `${lists} ${text}` : text;
    else if (kind === 'tag') tags = tags ? `${tags} ${text}` : text;
    else if (kind === 'priority') priority = text[1];
    else if (kind === 'createdate') createdate ??= pool.date(text);
    else if (kind === 'completiondate') completiondate = pool.date(text);
    else if (key !== undefined && value !== undefined) {
      const extension: Extension = kind === 'id' ? [key, value] : pool.extension(text, key, value);
      const kept = extension[1];
      if (extensions) extensions.push(extension);
      else extensions = [extension];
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
    lists: pool.set(lists),
    tags: pool.set(tags),
    // A copy has none of the spare room that `push` leaves.
    extensions: extensions?.slice() ?? NONE,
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
