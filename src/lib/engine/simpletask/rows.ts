/** From the tasks that are shown to the rows on screen. */
import { cutLine, type PieceKind } from '../todotxt/pieces.ts';
import type { Task } from '../todotxt/task.ts';
import type { Settings } from './filter.ts';
import { isSortKey, SORT_KEYS, type SortContext } from './sort-keys.ts';
import { keysAboveHeading, type Sort } from './sort-order.ts';

export interface HeadingRow {
  heading: string;
  count: number;
}

export interface TaskRow {
  /** 1-based. */
  line: number;
  text: string;
  completed?: true;
  priority?: string;
  /** The dates under the row, as written in the task. */
  due?: string;
  threshold?: string;
  created?: string;
}

export type Row = HeadingRow | TaskRow;

export function builtInHeading(sorts: Sort[], context: SortContext): (task: Task) => string {
  const key = sorts[keysAboveHeading(sorts)]?.key ?? '';
  const heading = isSortKey(key) ? SORT_KEYS[key].heading : undefined;
  return (task) => heading?.(task, context) ?? '';
}

export function builtInText(
  { HIDELISTS, HIDETAGS }: Settings,
  datesOnOwnLine: boolean,
): (task: Task) => string {
  const omitted = new Set<PieceKind>(['done', 'createdate', 'id']);
  if (datesOnOwnLine) omitted.add('completiondate').add('due').add('threshold');
  if (HIDELISTS) omitted.add('list');
  if (HIDETAGS) omitted.add('tag');
  return (task) =>
    cutLine(task.source, task.isAscii)
      .filter(({ kind }) => !omitted.has(kind))
      .map(({ text }) => text)
      .join(' ');
}

export function taskRow(
  task: Task,
  text: string,
  settings: Settings,
  datesOnOwnLine: boolean,
): TaskRow {
  const row: TaskRow = { line: task.line, text };
  if (task.completed) row.completed = true;
  if (task.priority) row.priority = task.priority;
  if (!datesOnOwnLine) return row;
  if (task.due) row.due = task.due;
  if (task.threshold) row.threshold = task.threshold;
  if (task.createdate && !settings.HIDECREATEDATE) row.created = task.createdate;
  return row;
}

/** A heading starts wherever the text differs from the row above, beginning from "". */
export function withHeadings(taskRows: TaskRow[], headings: string[]): Row[] {
  const rows: Row[] = [];
  let current: HeadingRow = { heading: '', count: 0 };
  taskRows.forEach((row, index) => {
    if (headings[index] !== current.heading)
      rows.push((current = { heading: headings[index], count: 0 }));
    current.count++;
    rows.push(row);
  });
  return rows;
}
