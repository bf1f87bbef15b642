/** One task's way through a script. */
import { Flow } from '../code/flow.ts';
import type { Place } from '../problem.ts';
import type { CallbackName } from '../simpletask/callback-facts.ts';
import { annotate, type AnnotatedFunction } from './annotate.ts';
import { Decider } from './decision.ts';
import type { FinishedRun } from './finished-run.ts';
import { inHelper } from './reasons.ts';
import type { Recording } from './recording.ts';
import { replay } from './replay.ts';
import { callSentence, errorSentence, onLine, removalSentence } from './sentences.ts';

export interface Step {
  place: Place;
  code: string;
  /** As Lua would write it: nil, true, 5, "text". */
  value: string;
}

export interface ExplainedCall {
  callback: CallbackName;
  /** What came of the call, and why. Text between backticks is code. */
  sentence: string;
  /** In the order of running. What `and`, `or` or `if` skipped has none. */
  steps: Step[];
  /** How many steps are left out of the middle of a long run. */
  omitted: number;
  /** The callback and the helpers that it called, for display. */
  functions: AnnotatedFunction[];
}

export interface Explained {
  shown: boolean;
  /** Why the task is shown or left out. */
  sentence: string;
  calls: ExplainedCall[];
}

function explainCall(
  finished: FinishedRun,
  flow: Flow,
  line: number,
  name: CallbackName,
  recording: Recording,
): ExplainedCall {
  const { code, callbacks, options } = finished;
  const answer = callbacks.logs[name]?.answers[line];
  const context = { recording, code, flow, calendar: options.calendar };
  const [callback] = recording.tallies.enter.keys();
  const decision =
    callback && typeof answer === 'object'
      ? new Decider(recording, code, flow).decide(
          callback,
          name === 'onFilter' || name === 'onTextSearch',
        )
      : undefined;

  const failure = [...callbacks.failures.values()].find(
    ({ during, lines }) => during === name && lines.includes(line),
  );
  const isOverNil =
    !!failure &&
    'culprit' in failure.fault &&
    failure.fault.kind !== 'call' &&
    failure.fault.culprit.type === 'nil';
  // A `nil` in front of `or` has been dealt with.
  const culprit = recording.events
    .slice(isOverNil ? -8 : Infinity)
    .findLast(
      ({ value, node }) =>
        value === 'nil' &&
        !node.type.endsWith('Statement') &&
        !(node.parent?.type === 'LogicalExpression' && node.parent.left === node),
    );
  return {
    callback: name,
    sentence:
      typeof answer === 'object'
        ? callSentence(name, answer, decision, context)
        : failure?.fault.kind === 'unavailable'
          ? `\`${name}\` uses something that cannot run here. The result on the phone may be different.`
          : errorSentence(
              name,
              failure?.fault.site,
              culprit
                ? `${code.quote(culprit.node)} was nil${inHelper(culprit.node, context)}`
                : '',
            ),
    steps: recording.events.map(({ node, value }) => ({
      place: code.place(node) as Place,
      code: code.text(node),
      value,
    })),
    omitted: recording.omitted,
    functions: annotate(
      recording,
      decision?.facts ?? (culprit ? [culprit] : []),
      code,
      options.calendar,
    ),
  };
}

function withoutFilter({ setup: { settings }, callbacks }: FinishedRun): string {
  if (callbacks.chunks.script?.parsed.fault)
    return 'Shown because the script has a syntax error. The app ignores the whole script.';
  const stop = [...callbacks.failures.values()].find(({ during }) => during === 'script');
  if (stop)
    return `Shown because the script stopped with an error${onLine(stop.fault.site)}, before it defined any \`onFilter\`.`;
  if (!settings.useScript && settings.script.trim())
    return 'Shown because “Use script” is not ticked, so the script does not run.';
  return 'Shown because there is no `onFilter`, and the other tabs of the filter do not leave the task out.';
}

export function explainLine(finished: FinishedRun | undefined, line: number): Explained {
  const task = finished?.screen.tasks[line - 1];
  if (!finished || !task)
    return {
      shown: false,
      sentence: finished
        ? `There is no line ${line}.`
        : 'The run did not finish, so there is no task list.',
      calls: [],
    };
  const { screen, setup, code, callbacks } = finished;
  const flow = new Flow(code);
  const calls = [...replay(finished, line)].map(([name, recording]) =>
    explainCall(finished, flow, line, name, recording),
  );

  const reason = task.blank ? 'blank' : screen.leftOut.find((other) => other.line === line)?.reason;
  const removal = reason && removalSentence(reason, task, setup.settings);
  const notAsked =
    setup.settings.useScript && callbacks.has('onFilter')
      ? ' The app does not call `onFilter` for this task.'
      : '';
  const deciding = calls.find(({ callback }) => callback === (reason ?? 'onFilter'));
  return {
    shown: !reason,
    sentence: removal ? removal + notAsked : (deciding?.sentence ?? withoutFilter(finished)),
    calls,
  };
}
