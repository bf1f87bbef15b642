/** The script's calls of `find`, `match`, `gmatch` and `gsub`, and a way to try their patterns. */
import { trailOf } from '../code/origins.ts';
import { encode } from '../lua/bytes.ts';
import type { Node } from '../lua/tree.ts';
import { isString, rawText } from '../lua/vm/index.ts';
import { startSession, withinLimits } from '../simpletask/session.ts';
import type { Task } from '../todotxt/task.ts';
import { sampleOf } from './reruns.ts';
import type { Evidence } from './rule.ts';

export interface Search {
  call: Node;
  method: string;
  args: Node[];
  /** The pattern, or the plain text. */
  sought: string;
  /** Where that is written, if it is written out. */
  literal: Node | undefined;
  isPlain: boolean;
  subject: Subject | undefined;
}

/** A part of the task as text, such as `f.text`, perhaps through `lower` or `upper`. */
export interface Subject {
  meaning: string;
  casing: 'lower' | 'upper' | undefined;
}

const READERS: Record<string, (task: Task) => string | undefined> = {
  t: (task) => task.source,
  'f.text': (task) => task.text,
  'e.due': (task) => task.due,
  'e.t': (task) => task.threshold,
};
const MOST_TASKS = 60;

export function subjectOf({ flow }: Evidence, node: Node | undefined): Subject | undefined {
  const call = flow.callBehind(node);
  const casing = /^string\.(lower|upper)$/.exec(call?.name ?? '')?.[1] as Subject['casing'];
  const meaning = flow.meaningOf(casing ? call?.args[0] : node);
  return meaning ? { meaning, casing } : undefined;
}

export function textOf({ meaning, casing }: Subject, task: Task): string | undefined {
  const text = Object.hasOwn(READERS, meaning) ? READERS[meaning](task) : undefined;
  return casing === 'lower' ? text?.toLowerCase() : casing === 'upper' ? text?.toUpperCase() : text;
}

/** A pattern with its letters in one case. The letter of a class such as `%S` stays. */
export const inCase = (pattern: string, casing: Subject['casing']): string =>
  pattern.replace(/%.|[^%]+/gs, (part) =>
    part[0] === '%' ? part : casing === 'upper' ? part.toUpperCase() : part.toLowerCase(),
  );

export function searchesIn(evidence: Evidence): Search[] {
  const { code, flow, trial } = evidence;
  return flow
    .calls('string.find', 'string.match', 'string.gmatch', 'string.gsub')
    .flatMap(({ node, name, args }) => {
      const pattern = args[1] && flow.variables.resolved(args[1]);
      if (!pattern || flow.dependsOnTask(pattern)) return [];
      const written = code.string(pattern);
      const texts =
        written === undefined
          ? trial.profile.valuesOf(args[1]).filter((value) => typeof value === 'string')
          : [written];
      const isPlain =
        name === 'string.find' && !!args[3] && !/^(?:false|nil)$/.test(code.text(args[3]));
      return texts.map((sought) => {
        const literal =
          written === undefined
            ? (code.mentions(sought).find(({ type }) => type === 'StringLiteral') ??
              trailOf(evidence, args[1]).origins.find(
                (origin) => code.string(origin)?.toLowerCase() === sought.toLowerCase(),
              ))
            : pattern;
        return {
          call: node,
          method: name.slice('string.'.length),
          args,
          sought,
          literal,
          isPlain,
          subject: subjectOf(evidence, args[0]),
        };
      });
    });
}

/** Some real tasks, with first those that hold `text`. */
export function tasksToTry({ screen }: Evidence, text: string): Task[] {
  const sample = sampleOf(screen.tasks);
  const lower = text.toLowerCase();
  return [
    ...new Set([
      ...sample.filter(({ source }) => source.toLowerCase().includes(lower)).slice(0, MOST_TASKS),
      ...sample.slice(0, MOST_TASKS),
    ]),
  ];
}

const FINDER =
  'local text, sought, plain = ... local from, to = text:find(sought, 1, plain) return from and text:sub(from, to)';

/** Gives what a search finds in a text, as the phone would. */
export function finder({
  options,
}: Evidence): (text: string, sought: string, isPlain: boolean) => string | undefined {
  let session: ReturnType<typeof startSession> | undefined;
  return (text, sought, isPlain) =>
    withinLimits(() => {
      if (!session)
        (session = startSession(options)).load('config', `function onFilter(...) ${FINDER} end`);
      const outcome = session.machine.call(session.find('onFilter'), [
        encode(text),
        encode(sought),
        isPlain,
      ]);
      return !outcome.fault && isString(outcome.value) ? rawText(outcome.value) : undefined;
    });
}
