import { LimitExceeded } from '../../limits.ts';
import type { Answer } from '../../simpletask/callbacks.ts';
import { isBlank, readTask } from '../../todotxt/task.ts';
import type { Evidence, Rule } from '../rule.ts';
import { brief } from '../vocabulary.ts';

const TRIAL_LINES = [
  'Buy stamps',
  '(A) Fix the gate @home +garden due:2026-03-12 t:2026-03-10 rec:1w',
];
const TRIALS_FROM_FILE = 50;

const loses = (answer: Answer | 'error' | undefined): answer is Answer =>
  typeof answer === 'object' &&
  (answer.type !== 'string' || isBlank(answer.text) || answer.text === 'nil');

/** The harm is too great to wait for a task that shows it, so some are tried in a state of their own. */
function firstLoss({
  setup,
  freshConfig,
}: Evidence): { typed: string; answer: Answer } | undefined {
  const fromFile = setup.file.slice(0, TRIALS_FROM_FILE).map(({ source }) => source);
  try {
    const trial = freshConfig();
    for (const typed of [...TRIAL_LINES, ...fromFile]) {
      const answer = isBlank(typed) ? undefined : trial.ask('onAdd', readTask(typed, 1));
      if (loses(answer)) return { typed, answer };
    }
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
  }
  return undefined;
}

export const onAddLosesTask: Rule = {
  id: 'onadd-loses-task',
  title: '`onAdd` loses the new task',
  summary:
    'Whatever `onAdd` returns is saved in place of the task. If it returns nothing, the app saves the word “nil”.',
  lesson: 'learn/config/#changing-new-tasks',
  *check(evidence) {
    const { callbacks, code, setup } = evidence;
    if (!callbacks.has('onAdd')) return;
    const firstNew = setup.file.length + 1;
    const lost = setup.add.flatMap((typed, index) => {
      const answer = callbacks.logs.onAdd?.answers[firstNew + index];
      return loses(answer) && !isBlank(typed) ? [{ typed, answer, line: firstNew + index }] : [];
    });
    const { typed, answer } = lost[0] ?? firstLoss(evidence) ?? {};
    if (!answer) return;
    yield {
      cause: `YOUR TASK WOULD BE LOST. For “${brief(typed)}”, \`onAdd\` does not return the task’s text.`,
      effect: `The app saves ${isBlank(answer.text) ? 'an empty line' : `“${brief(answer.text)}”`} instead, and what you typed is gone.`,
      remedy: 'End `onAdd` with `return t`, so that every path returns the task.',
      places: [code.place(code.assignments('onAdd').findLast(({ chunk }) => chunk === 'config'))],
      lines: lost.map(({ line }) => line),
    };
  },
};
