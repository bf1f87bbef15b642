/** The page's side of the worker: one question at a time, stale ones dropped, a stuck one ended. */
import { silenceError, silenceLimit } from '../../engine/limits.ts';
import { reportLoadFailure } from '../reload.ts';
import type { Answers, FromWorker, Question, ToWorker } from './questions.ts';
import EngineWorker from './worker.ts?worker';

export interface AskOptions {
  /** Once aborted, the promise never settles. */
  signal?: AbortSignal;
  /** Lets later questions go first. */
  canWait?: boolean;
  onProgress?(fraction: number): void;
}

interface Job extends AskOptions {
  question: Question;
  resolve(answer: never): void;
  reject(error: Error): void;
}

/** A stale run is left this long to finish, since starting a new worker costs about as much. */
const GRACE_MS = 400;
const RETRY_PAUSES_MS = [200, 1000];

export class Engine {
  private readonly startWorker: () => Worker;
  private readonly queue: Job[] = [];
  private worker: Worker | undefined;
  private isReady = false;
  private failedLoads = 0;
  private running: Job | undefined;
  private sentTodo: string | undefined;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(startWorker: () => Worker) {
    this.startWorker = startWorker;
  }

  ask<Asked extends Question>(
    question: Asked,
    options: AskOptions = {},
  ): Promise<Answers[Asked['kind']]> {
    return new Promise((resolve, reject) => {
      const job: Job = { question, resolve, reject, ...options };
      options.signal?.addEventListener('abort', () => {
        if (this.running === job)
          setTimeout(() => this.running === job && this.restart(), GRACE_MS);
      });
      const patient = options.canWait ? -1 : this.queue.findIndex(({ canWait }) => canWait);
      this.queue.splice(patient < 0 ? this.queue.length : patient, 0, job);
      this.next();
    });
  }

  /** Starts loading the engine ahead of the first question. */
  warmUp(): void {
    if (this.worker) return;
    const worker = (this.worker = this.startWorker());
    worker.onmessage = ({ data }: MessageEvent<FromWorker>) =>
      this.worker === worker && this.receive(data);
    worker.onerror = () =>
      this.isReady
        ? this.restart(new Error('The part of this page that runs Lua has stopped.'))
        : this.retryLoad();
  }

  /** Unlike a module, a worker's script is fetched anew each time. */
  private retryLoad(): void {
    this.stop();
    if (this.running) this.queue.unshift(this.running);
    this.running = undefined;
    const pause = RETRY_PAUSES_MS.at(this.failedLoads++);
    if (pause !== undefined) return void setTimeout(() => this.restart(), pause);
    this.failedLoads = 0;
    for (const job of this.queue.splice(0))
      job.reject(new Error('The part of this page that runs Lua could not be loaded.'));
    this.restart();
    reportLoadFailure();
  }

  private next(): void {
    if (this.running || this.queue.length === 0) return;
    this.warmUp();
    const job = this.isReady ? this.queue.shift() : undefined;
    if (!job) return;
    if (job.signal?.aborted) return this.next();

    this.running = job;
    const { question } = job;
    const sameTodo = 'input' in question && question.input.todo === this.sentTodo;
    if ('input' in question) this.sentTodo = question.input.todo;
    const message: ToWorker = {
      sameTodo,
      question: sameTodo ? { ...question, input: { ...question.input, todo: '' } } : question,
    };
    this.worker?.postMessage(message);
    this.watch();
  }

  private receive(message: FromWorker): void {
    const job = this.running?.signal?.aborted ? undefined : this.running;
    if ('progress' in message) {
      job?.onProgress?.(message.progress);
      return this.watch();
    }
    if ('isPartMissing' in message) return this.retryLoad();
    clearTimeout(this.watchdog);
    this.isReady = true;
    if (!('ready' in message)) this.failedLoads = 0;
    this.running = undefined;
    if ('answer' in message) job?.resolve(message.answer as never);
    if ('failure' in message)
      job?.reject(new Error(`This page could not run the code: ${message.failure}`));
    this.next();
  }

  /** The engine stops runaway scripts by itself. This is for whatever gets past it. */
  private watch(): void {
    const limit = silenceLimit(this.sentTodo?.length ?? 0);
    clearTimeout(this.watchdog);
    this.watchdog = setTimeout(() => this.restart(silenceError(limit)), limit);
  }

  private stop(): void {
    clearTimeout(this.watchdog);
    this.worker?.terminate();
    this.isReady = false;
  }

  private restart(failure?: Error): void {
    this.stop();
    if (failure && !this.running?.signal?.aborted) this.running?.reject(failure);
    this.worker = this.running = this.sentTodo = undefined;
    this.next();
  }
}

/** Built as a plain script, since Firefox runs a module in a worker only from 114. */
export const startWorker = (): Worker => new EngineWorker();

export const engine = new Engine(startWorker);
