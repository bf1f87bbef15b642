/** Loads the config and the script, calls their callbacks, and keeps a record of every call. */
import { encode } from '../lua/bytes.ts';
import type { Fault } from '../lua/fault.ts';
import type { Machine } from '../lua/machine.ts';
import type { ChunkName, Parsed } from '../lua/syntax.ts';
import type { Definition, Plain, Table, TypeName, Value } from '../lua/value.ts';
import {
  asNumber,
  definitionOf,
  field,
  isNil,
  isTruthy,
  luaStringOf,
  NIL,
  rawText,
  typeName,
} from '../lua/vm/index.ts';
import type { Task } from '../todotxt/task.ts';
import { TaskArguments } from './arguments.ts';
import { CALLBACK_NAMES, CALLBACKS, type CallbackName } from './callback-facts.ts';

/** The first value that a callback returned. */
export interface Answer {
  type: TypeName;
  text: string;
  truthy: boolean;
  number: number | undefined;
  origin: unknown;
}

export interface CallLog {
  /** Absent where the callback is not a function written in Lua. */
  definition: Definition | undefined;
  /** By line of the task; 0 for a callback that gets no task. */
  answers: (Answer | 'error' | undefined)[];
  /** Whether a call stored something that outlasts it, or drew a random number. */
  stores?: true;
  prints?: true;
}

export interface Failure {
  fault: Fault;
  during: CallbackName | ChunkName;
  lines: number[];
}

export interface Chunk {
  source: string;
  parsed: Parsed;
  scope: Table;
}

/** What is being asked right now, for whoever watches the run. */
export interface Cursor {
  line: number;
  callback: CallbackName | undefined;
}

/** Gives other code to load in place of a chunk, and the value that it gets as `...`. */
export type Rewriter = (chunk: ChunkName, source: string) => { source: string; argument: Plain };

/** A Map, because an object is slow to read with a key that keeps changing. */
const LOOKUPS = new Map(
  CALLBACK_NAMES.map((name) => [
    name,
    { key: luaStringOf(name), configOnly: CALLBACKS[name].configOnly },
  ]),
);

const YES: Answer = {
  type: 'boolean',
  text: 'true',
  truthy: true,
  number: undefined,
  origin: undefined,
};
const NO: Answer = { ...YES, text: 'false', truthy: false };

export class Callbacks {
  readonly machine: Machine;
  readonly arguments: TaskArguments;
  readonly chunks: Partial<Record<ChunkName, Chunk>> = {};
  readonly logs: Partial<Record<CallbackName, CallLog>> = {};
  /** One for each place and kind of error, however many tasks meet it. */
  readonly failures = new Map<string, Failure>();
  readonly cursor: Cursor;

  private lastAsked: { name: CallbackName; log: CallLog } | undefined;
  private lastAnswer = NO;
  private readonly lineCount: number;
  private readonly rewriter: Rewriter | undefined;

  /** Tasks are asked about in sorted order, so the logs are sized for `lineCount` beforehand. */
  constructor(machine: Machine, cursor: Cursor, lineCount: number, rewriter?: Rewriter) {
    this.rewriter = rewriter;
    this.lineCount = lineCount;
    this.machine = machine;
    this.cursor = cursor;
    this.arguments = new TaskArguments(machine);
  }

  /** A syntax error drops the whole text; a runtime error keeps what was defined before it. */
  load(name: ChunkName, source: string): void {
    const scope = name === 'config' ? this.machine.globals : this.machine.newScope();
    const rewritten = this.rewriter?.(name, source);
    const { parsed, run } = this.machine.load(
      name,
      rewritten?.source ?? source,
      scope,
      rewritten ? [rewritten.argument] : [],
    );
    this.chunks[name] = { source, parsed, scope };
    if (name === 'script') this.machine.setGlobal('mainui', scope);
    Object.assign(this.cursor, { line: 0, callback: undefined });
    const fault = run?.().fault;
    if (fault) this.record(fault, name);
  }

  /** Does some work. The function that it returns takes back that work's output and errors, but not what it stored. */
  forgettable(work: () => void): () => void {
    const { printed, toasts, logs } = this.machine.output;
    const outputs = [printed, toasts, logs];
    const starts = outputs.map(({ length }) => length);
    const known = this.failures.size;
    work();
    const ends = outputs.map(({ length }) => length);
    const failed = [...this.failures.keys()].slice(known);
    return () => {
      outputs.forEach((output, at) => output.splice(starts[at], ends[at] - starts[at]));
      for (const key of failed) this.failures.delete(key);
    };
  }

  /** Looked up at every call, as the app does. */
  find(name: CallbackName): Value {
    const { key, configOnly } = LOOKUPS.get(name)!;
    const scope = configOnly ? undefined : this.chunks.script?.scope;
    const own = scope ? field(scope, key) : NIL;
    if (isNil(own)) return field(this.machine.globals, key);
    // `onDisplay = false` turns off the config's: the call fails, so the app uses its own text.
    const isOff =
      name === 'onDisplay' && !isTruthy(own) && !isNil(field(this.machine.globals, key));
    return isOff ? NIL : own;
  }

  has(name: CallbackName): boolean {
    return !isNil(this.find(name));
  }

  /** Nothing comes back if there is no such callback or it fails. `search` is for `onTextSearch`. */
  ask(name: CallbackName, task?: Task, search?: string): Answer | undefined {
    const callee = this.find(name);
    if (isNil(callee)) return undefined;
    const line = task?.line ?? 0;
    const log = this.logOf(name, callee);
    this.cursor.line = line;
    this.cursor.callback = name;

    const args = !task
      ? []
      : search === undefined
        ? this.arguments.of(task)
        : [encode(task.source), encode(search), false];
    const { machine } = this;
    const { lastingWrites, outputs } = machine;
    const outcome = machine.call(callee, args);
    if (machine.lastingWrites > lastingWrites) log.stores = true;
    if (machine.outputs > outputs) log.prints = true;
    if (outcome.fault) {
      this.record(outcome.fault, name);
      log.answers[line] = 'error';
      return undefined;
    }
    return (log.answers[line] = this.read(name, outcome.value));
  }

  private logOf(name: CallbackName, callee: Value): CallLog {
    if (this.lastAsked?.name !== name) {
      const log = (this.logs[name] ??= {
        definition: definitionOf(callee),
        answers: new Array<undefined>(this.lineCount + 1),
      });
      this.lastAsked = { name, log };
    }
    return this.lastAsked.log;
  }

  private read(name: CallbackName, value: Value): Answer {
    const type = typeName(value);
    if (type === 'boolean') return isTruthy(value) ? YES : NO;
    const onlyTested = name === 'onFilter' || name === 'onTextSearch';
    const text = onlyTested ? rawText(value, 80) : this.machine.show(value);
    const number = name === 'onSort' || name === 'tasklistTextSize' ? asNumber(value) : undefined;
    const { origin } = value;
    const last = this.lastAnswer;
    // Neighbours mostly share a heading, and on a large file so many copies would tell.
    return last.text === text &&
      last.type === type &&
      last.origin === origin &&
      last.number === number
      ? last
      : (this.lastAnswer = { type, text, truthy: isTruthy(value), number, origin });
  }

  private record(fault: Fault, during: Failure['during']): void {
    const key = [
      during,
      fault.site?.chunk,
      fault.site?.from,
      fault.kind,
      'culprit' in fault && fault.culprit.type,
    ].join();
    const failure = this.failures.get(key) ?? { fault, during, lines: [] };
    this.failures.set(key, failure);
    if (this.cursor.line) failure.lines.push(this.cursor.line);
  }
}
