import { SWITCHES, TICK_TABS } from '../../../simpletask/filter.ts';
import type { Rule } from '../../rule.ts';

const BOXES = { completed: 'HIDECOMPLETED', future: 'HIDEFUTURE', hidden: 'HIDEHIDDEN' } as const;
const TASKS = {
  completed: 'completed tasks',
  future: 'tasks with a threshold date in the future',
  hidden: 'hidden tasks',
};

export const alreadyRemoved: Rule = {
  id: 'already-removed',
  lesson: 'learn/grouping/',
  doubtsTheWish: true,
  *check({ code, trial, screen, callbacks, setup: { settings } }) {
    const places = [code.place(code.assignments('onFilter').at(-1))];
    const effect =
      'The app leaves out those tasks before it calls the script, so the task list is always empty.';
    const [reason] =
      trial.isComplete &&
      screen.shown.length === 0 &&
      !trial.accepted.has('shown') &&
      callbacks.has('onFilter')
        ? trial.accepted
        : [];
    if (reason === 'completed' || reason === 'future' || reason === 'hidden') {
      const label = `“${SWITCHES[BOXES[reason]]}”`;
      yield {
        cause: `\`onFilter\` shows only ${TASKS[reason]}, but ${label} is not ticked.`,
        effect,
        remedy: 'Tick it on the Other tab.',
        places,
        fix: { label: `Tick ${label}`, filter: { [BOXES[reason]]: false } },
      };
    } else if (reason === 'PRIORITIES' || reason === 'CONTEXTS' || reason === 'PROJECTS')
      yield {
        cause: `The ticks on the ${TICK_TABS[reason]} tab leave out every task that \`onFilter\` shows.`,
        effect,
        remedy: 'Remove those ticks.',
        places,
      };

    const [threshold] = code.mentions('threshold');
    if (settings.CREATEISTHRESHOLD && threshold && code.mentions('createdate').length === 0)
      yield {
        severity: 'note',
        cause: `“${SWITCHES.CREATEISTHRESHOLD}” is ticked, but that does not change \`f.threshold\` in a script.`,
        effect: 'On the phone `f.threshold` is `nil` for a task that has only a creation date.',
        remedy: 'Write `f.threshold or f.createdate`.',
        places: [code.place(threshold)],
      };
  },
};
