import { cutLine, type PieceKind } from './pieces.ts';
import type { Task } from './task.ts';

const BEFORE_THE_DATE: PieceKind[] = ['done', 'completiondate', 'priority'];

/**
 * The task with `today` as its creation date, unless it has one. The line is not read again, so
 * after a bare `x` the date is not yet taken for the completion date.
 */
export function datestamped(task: Task, today: string): Task {
  if (task.createdate) return task;
  const pieces = cutLine(task.source);
  const texts = pieces.map(({ text }) => text);
  texts.splice(pieces.filter(({ kind }) => BEFORE_THE_DATE.includes(kind)).length, 0, today);
  return { ...task, source: texts.join(' '), createdate: today, blank: false };
}
