/** What the reader more likely meant. A page loads this at the first key, never with its first load. */
import { readTask, splitLines } from '../../engine/todotxt/task.ts';
import { readQuery } from '../query/read-query.ts';
import { remarksOn } from '../remarks.ts';
import type { View } from '../view.ts';

export interface Hint {
  /** Text between backticks is code. */
  message: string;
  /** The part of the query that it is about. */
  from: number;
  to: number;
  /** The whole query, rewritten. A hint that has it is an offer, and has `view` and `reading` too. */
  query?: string;
  /** The whole view to open, with any headings, order or limit that the words asked for. */
  view?: View;
  /** The offer in plain words, on one line. */
  reading?: string;
}

export interface HintOptions {
  /** The text of todo.txt. */
  todo?: string;
  /** `yyyy-mm-dd`. Default: the device's date. */
  today?: string;
  /** Says that the view, when it was run, showed no task. */
  isEmpty?: boolean;
}

/** `problems` holds the refusal, if there is one. The likeliest offer comes first. */
export function hintsFor(
  view: View,
  { todo = '' }: HintOptions = {},
): { problems: Hint[]; hints: Hint[] } {
  const { condition, problem } = readQuery(view.query);
  if (problem) return { problems: [problem], hints: [] };
  const tasks = splitLines(todo).map((line, index) => readTask(line, index + 1));
  const names = {
    lists: [...new Set(tasks.flatMap(({ lists }) => lists))],
    tags: [...new Set(tasks.flatMap(({ tags }) => tags))],
  };
  const remarks = todo ? remarksOn(view, condition, names) : [];
  return {
    problems: [],
    hints: remarks.map((message) => ({ message, from: 0, to: view.query.length })),
  };
}
