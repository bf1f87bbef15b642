/** Tries `onAdd` on lines that the reader has not typed yet. Its harm is too great to wait for one. */
import type { Answer } from '../simpletask/callbacks.ts';
import { datestamped } from '../todotxt/datestamp.ts';
import { isBlank, readTask } from '../todotxt/task.ts';
import type { Evidence } from './rule.ts';

export interface NewTask {
  typed: string;
  /** What `onAdd` was given. */
  given: string;
  answer: Answer;
  /** Only for a line that the reader did add. */
  line: number | undefined;
}

export const stamped = (line: string, today: string): string =>
  datestamped(readTask(line, 0), today).source;

export const COMMON_LINES = [
  'Buy stamps',
  'Wash up @home',
  '(A) Fix the gate @home +garden due:2026-03-12 t:2026-03-10 rec:1w',
  '(B) Ring the bank',
];
const FROM_FILE = 50;

/** A pattern that starts with `^` and plain words names the start of a line that the author types. */
const linesFromPatterns = ({ code }: Evidence): string[] =>
  code.all('StringLiteral').flatMap((node) => {
    const start = /^\^([\w !]+)/.exec(code.string(node) ?? '')?.[1];
    return start && node.chunk === 'config' ? `${start.trim()} the vet` : [];
  });

export function tryNewTasks(
  evidence: Evidence,
  datestamp = evidence.setup.app.datestamp,
): NewTask[] {
  const { setup, callbacks, reruns, screen } = evidence;
  if (!callbacks.has('onAdd')) return [];
  const add = [
    ...setup.add,
    ...COMMON_LINES,
    ...linesFromPatterns(evidence),
    ...setup.file.slice(0, FROM_FILE).map(({ source }) => source),
  ];
  const rerun = reruns.run({
    file: [],
    add,
    app: { ...setup.app, datestamp },
    settings: { ...setup.settings, useScript: false },
  });
  return add.flatMap((typed, index) => {
    const line = index < setup.add.length ? setup.file.length + index + 1 : undefined;
    const isReal = line && datestamp === setup.app.datestamp;
    const answer = isReal
      ? callbacks.logs.onAdd?.answers[line]
      : rerun?.callbacks.logs.onAdd?.answers[index + 1];
    const given = datestamp ? stamped(typed, screen.context.today) : typed;
    return typeof answer === 'object' && !isBlank(typed) ? { typed, given, answer, line } : [];
  });
}

export const isLost = ({ answer }: NewTask): boolean =>
  answer.type !== 'string' || isBlank(answer.text) || answer.text === 'nil';
