/** A plain script, a statement at a time, with its variables as they stand after each. */
import { TRACE, instrument } from '../code/instrument.ts';
import type { NamedSnapshot } from '../lua/snapshot.ts';
import { snapshot, variablesOf } from '../lua/take-snapshot.ts';
import { isWithin, type Node } from '../lua/tree.ts';
import type { Variable } from '../lua/value.ts';
import { isFunction, tableOf } from '../lua/vm/index.ts';
import type { Callbacks } from '../simpletask/callbacks.ts';
import { startSession, withinLimits } from '../simpletask/session.ts';
import { dayAside, isObvious, labelOf, type ValueNote } from './annotate.ts';
import type { FinishedRun } from './finished-run.ts';
import { valueText } from './value-text.ts';

export interface Frame {
  /** Of the statement that has just run. */
  line: number;
  notes: ValueNote[];
  variables: NamedSnapshot[];
  /** All that has been printed so far. */
  printed: string;
}

export interface Stepping {
  frames: Frame[];
  /** The statements that a long run has between the last frame but one and the last. */
  omitted: number;
}

const MOST = { frames: 150, notes: 8, printed: 2000 };

function variablesNow(
  { machine, chunks }: Callbacks,
  chunk: Node['chunk'],
  locals: Variable[],
): NamedSnapshot[] {
  const scope = chunks[chunk]?.scope;
  const isOwn = ({ name, value }: Variable): boolean =>
    name !== TRACE &&
    name !== '_VERSION' &&
    !isFunction(value) &&
    (tableOf(value)?.id ?? Infinity) > machine.lastLibraryId;
  return snapshot([
    ...new Map(
      [...(scope ? variablesOf(scope) : []), ...locals].filter(isOwn).map((one) => [one.name, one]),
    ).values(),
  ]);
}

export function stepThrough({
  setup,
  options,
  code,
  callbacks: real,
  screen,
}: FinishedRun): Stepping {
  const chunk = setup.settings.script ? 'script' : 'config';
  const frames: Frame[] = [];
  let omitted = 0;
  let current: Node | undefined;
  let open: Pick<Frame, 'line' | 'notes'> | undefined;

  /** `fresh` are the names that the next step has already given a value. */
  function close(fresh: string[]): void {
    if (!open) return;
    if (frames.length === MOST.frames) return void omitted++;
    const printed = callbacks.machine.output.printed.join('').slice(-MOST.printed);
    const variables = variablesNow(callbacks, chunk, callbacks.machine.localsInUse()).flatMap(
      (variable) =>
        fresh.includes(variable.name)
          ? (frames.at(-1)?.variables.find(({ name }) => name === variable.name) ?? [])
          : variable,
    );
    frames.push({ ...open, printed, variables });
  }
  const rewriter = instrument(
    code,
    (node, moment, values) => {
      if (node.chunk !== chunk) return;
      const isFull = frames.length === MOST.frames;
      const line = isFull ? 0 : (code.place(node)?.line ?? 0);
      // Coming back from a function, or round to a loop's test, is a step of its own.
      const hasJumped =
        moment === 'value' && !!open && !isFull && !(current && isWithin(node, current));
      if (moment !== 'value' || hasJumped) {
        // A loop's first pass belongs to the step that started the loop.
        if (!(moment === 'enter' && node === current)) {
          close(moment === 'enter' ? labelOf(code, node).split(', ') : []);
          open = { line, notes: [] };
        }
        current = hasJumped ? statementOf(node) : node;
      }
      const value =
        moment === 'start' || isFull ? '' : values.map((one) => valueText(one)).join(', ');
      if (
        value &&
        open &&
        open.notes.length < MOST.notes &&
        !open.notes.some((note) => note.value === value && note.code === labelOf(code, node)) &&
        (moment === 'enter' || !isObvious({ node, value }))
      )
        open.notes.push({
          code: labelOf(code, node),
          value,
          aside: dayAside(value, options.calendar),
        });
    },
    true,
  );
  const callbacks = startSession({ ...options, rewriter });

  withinLimits(() => {
    if (setup.config) callbacks.load('config', setup.config);
    if (chunk === 'script') callbacks.load('script', setup.settings.script);
  });
  // The last frame is the real run's, which is whole even if this one was cut short.
  const last = { line: open?.line || frames.at(-1)?.line || 1, notes: open?.notes ?? [] };
  frames.push({
    ...last,
    printed: screen.printed.slice(-MOST.printed),
    variables: variablesNow(real, chunk, real.machine.locals[chunk] ?? []),
  });
  return { frames, omitted };
}

function statementOf(node: Node): Node {
  let statement = node;
  while (statement.parent && !/Statement$|Clause$/.test(statement.type))
    statement = statement.parent;
  return statement.type.endsWith('Statement') && 'condition' in statement
    ? (statement.condition as Node)
    : statement;
}
