import { shorten } from '../../../shorten.ts';
import { isBlank } from '../../../todotxt/task.ts';
import { isLost, tryNewTasks } from '../../new-tasks.ts';
import { returningTheTask } from '../../new-task-fixes.ts';
import type { Rule } from '../../rule.ts';

export const onAddLosesTask: Rule = {
  id: 'onadd-loses-task',
  lesson: 'learn/config/#changing-new-tasks',
  *check(evidence) {
    const { code } = evidence;
    const lost = tryNewTasks(evidence).filter(isLost);
    if (lost.length === 0) return;
    const [{ typed, answer }] = lost;
    yield {
      cause: `A new task such as “${shorten(typed)}” WOULD BE LOST, because \`onAdd\` does not return its text.`,
      effect: `The app saves ${isBlank(answer.text) ? 'an empty line' : `“${shorten(answer.text)}”`} instead. The text that you typed is lost.`,
      remedy: 'End `onAdd` with `return t`, so that it always returns the task.',
      places: [code.place(code.assignments('onAdd').findLast(({ chunk }) => chunk === 'config'))],
      fix: returningTheTask(evidence),
      lines: lost.flatMap(({ line }) => line ?? []),
    };
  },
};
