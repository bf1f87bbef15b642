/** Runs the engine off the page's thread. Every run has a fresh Lua state; only results are kept. */
import { countShown, type Summary } from '../../engine/check-up.ts';
import { explainLine } from '../../engine/explain/explain.ts';
import { stepThrough } from '../../engine/explain/step-through.ts';
import { checkAnswer } from '../../guide/exercises/check.ts';
import { namesIn, pageOf, toOutcome } from '../../guide/outcome.ts';
import { searchTasks } from '../../guide/search-tasks.ts';
import { run, type PreviewInput, type Run } from '../../engine/run.ts';
import type { SavedFilter } from '../../engine/simpletask/filter.ts';
import { splitLines } from '../../engine/todotxt/task.ts';
import type { Answers, FromWorker, Question, ToWorker } from './questions.ts';

const PROGRESS_EVERY_MS = 100;
/** A trip to a busy page and back takes as long as most filters, so a check-up runs several a turn. */
const TURN_MS = 250;

const IDLE_MS = 100;

const send = (message: FromWorker): void => postMessage(message);

let lastTodo = '';
/** Two, so that the last good result can still be scrolled while a line is half typed. */
let recent: { todo: string; rest: string; run: Run }[] = [];

function progressReporter(): (progress: number) => void {
  let reported = performance.now();
  return (progress) => {
    if (performance.now() - reported < PROGRESS_EVERY_MS) return;
    reported = performance.now();
    send({ progress });
  };
}

function runOf(input: PreviewInput, mayReuse: boolean): Run {
  const rest = JSON.stringify({ ...input, todo: '' });
  const known = mayReuse
    ? recent.find((entry) => entry.rest === rest && entry.todo === input.todo)
    : undefined;
  if (known) return known.run;

  recent = recent.slice(-1);
  const fresh = run(input, { onProgress: progressReporter() });
  recent = [
    ...recent.filter((entry) => entry.rest !== rest),
    { todo: input.todo, rest, run: fresh },
  ];
  return fresh;
}

function summarise(input: PreviewInput, filters: SavedFilter[]): Summary[] {
  const started = performance.now();
  const summaries: Summary[] = [];
  for (const filter of filters) {
    const { result } = run(
      { ...input, filter },
      { onProgress: progressReporter(), samplesRows: true },
    );
    summaries.push({ shown: countShown(result), problems: result.problems });
    if (performance.now() - started > TURN_MS) break;
  }
  return summaries;
}

function answer(question: Question): Answers[Question['kind']] {
  if (question.kind === 'check') return checkAnswer(question.exercise);
  if (question.kind === 'summaries') return summarise(question.input, question.filters);
  if (question.kind === 'printed') {
    const { input, line, script } = question;
    const todo = splitLines(input.todo, line)[line - 1] ?? '';
    return run({ ...input, todo, script, filter: {} }).result.printed;
  }
  const ran = runOf(question.input, question.kind !== 'outcome');
  const { result, vocabulary, inspect, finished } = ran;
  switch (question.kind) {
    case 'rows':
      return pageOf(result.rows, question.page);
    case 'leftOut':
      return pageOf(result.leftOut, question.page);
    case 'search':
      return searchTasks(ran, question.search);
    case 'explain':
      return explainLine(finished, question.line);
    case 'steps':
      return finished && stepThrough(finished);
    case 'task':
      return inspect?.(question.line);
    case 'outcome':
      return { outcome: toOutcome(question.input, result), names: namesIn(vocabulary) };
  }
}

// A browser compiles each function at its first call. Where no question is waiting, that is done now.
const rehearsal = setTimeout(
  () =>
    run({
      todo: '(A) Call @phone due:2026-03-11\nSweep +yard',
      script: 'function onFilter(t, f, e) return f.lists.phone end',
    }),
  IDLE_MS,
);

addEventListener('message', ({ data: { question, sameTodo } }: MessageEvent<ToWorker>) => {
  clearTimeout(rehearsal);
  if ('input' in question)
    lastTodo = question.input.todo = sameTodo ? lastTodo : question.input.todo;
  try {
    send({ answer: answer(question) });
  } catch (failure) {
    send({ failure: String(failure) });
  }
});

send({ ready: true });
