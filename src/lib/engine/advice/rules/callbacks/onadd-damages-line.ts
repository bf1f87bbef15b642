import { shorten } from '../../../shorten.ts';
import { cutLine } from '../../../todotxt/pieces.ts';
import { readTask, type Task } from '../../../todotxt/task.ts';
import { ranked } from '../../edits.ts';
import { isLost, tryNewTasks } from '../../new-tasks.ts';
import * as fixes from '../../new-task-fixes.ts';
import type { Evidence, Finding, Rule } from '../../rule.ts';

interface Damage extends Pick<Finding, 'remedy' | 'severity'> {
  /** With the datestamp on, `datestamp-in-the-way` tells of it. */
  isAboutTheStamp?: true;
  /** The likeliest first. */
  fixes?: ((evidence: Evidence) => Finding['fix'])[];
  /** Completes "The app saves …", if the line has this damage. */
  effect(before: Task, after: Task): string | false | undefined;
}

const PARTS: [name: string, has: (task: Task) => unknown][] = [
  ['priority', (task) => task.priority],
  ['lists', (task) => task.lists.length],
  ['tags', (task) => task.tags.length],
  ['due date', (task) => task.due],
  ['words', (task) => task.text.trim()],
];
const added = (before: Task, after: Task): string[] =>
  after.source.split(' ').filter((word) => !before.source.split(' ').includes(word));

/** The worst first. One part may be dropped on purpose, so it takes two to count. */
const DAMAGES: Damage[] = [
  {
    effect: (_, after) =>
      /[\r\n]/.test(after.source) && 'a line break, so the task later becomes two tasks',
    remedy: 'Keep it on one line.',
  },
  {
    effect(before, after) {
      const lost = PARTS.flatMap(([name, has]) => (has(before) && !has(after) ? name : []));
      return (lost.length > 1 || lost[0] === 'words') && `the task without its ${lost.join(', ')}`;
    },
    remedy: 'Start from the whole line, `t`. `f.text` has no lists, tags, dates or priority.',
    fixes: [fixes.addedToTheLine, fixes.fromTheWholeLine],
  },
  {
    effect: (before, after) =>
      !!before.priority &&
      !after.priority &&
      after.source.toUpperCase().includes(`(${before.priority})`) &&
      'a line that does not start with its priority, so the task loses it',
    remedy:
      'A priority is a capital in parentheses, at the start of the line. Add your text to the end of the line.',
    fixes: [fixes.movedToTheEnd],
  },
  {
    effect: (before, after) =>
      !!before.priority &&
      /^\([A-Z]\) (?:\S+ )?\([A-Z]\) /.test(after.source) &&
      !/\([A-Z]\).*\([A-Z]\)/.test(before.source) &&
      'the task with the old priority still in its text',
    remedy: 'Test `f.priority` first, or remove the old priority.',
    fixes: [fixes.priorityIfNone, fixes.priorityInFront],
  },
  {
    effect: (before, after) =>
      !before.completed &&
      !!before.createdate &&
      !after.createdate &&
      after.source.includes(before.createdate) &&
      'a line with the creation date in the wrong place, so the task loses it',
    isAboutTheStamp: true,
    remedy: 'Only a priority may come before that date. Add your text to the end of the line.',
    fixes: [fixes.movedToTheEnd],
  },
  {
    effect(before, after) {
      const glued = added(before, after).find((word) =>
        before.source
          .split(' ')
          .some(
            (old) =>
              old &&
              !after.source.split(' ').includes(old) &&
              (word.startsWith(old)
                ? /^(?:[@+]\w|\w+:\w)/.test(word.slice(old.length))
                : word.endsWith(old) &&
                  /^(?:\([A-Z]\)|[@+]\w+)$/.test(word.slice(0, -old.length)) &&
                  !/^\d/.test(old)),
          ),
      );
      return glued && `“${shorten(glued)}” as one word`;
    },
    remedy: 'Put a space between the old text and the new.',
    fixes: [fixes.withSpace],
  },
  {
    effect: (before, after) =>
      !after.priority &&
      added(before, after).some((word) => /^\([A-Za-z]\)$/.test(word)) &&
      !before.completed &&
      'the priority as a normal word',
    remedy: 'A priority is a capital in parentheses, and must come first in the line.',
    fixes: [fixes.priorityInFront],
  },
  {
    effect(before, after) {
      const odd = cutLine(added(before, after).join(' ')).find(
        ({ kind, key }) => kind === 'extension' && (key === 'due' || key === 't'),
      );
      return (
        odd &&
        !before.source.toLowerCase().includes(odd.text.toLowerCase()) &&
        `\`${shorten(odd.text)}\`, which is not a date that the app can read`
      );
    },
    remedy: 'Write the date with `os.date("%Y-%m-%d")`.',
    fixes: [fixes.dateAsText],
  },
  {
    effect: (before, after) =>
      before.completed &&
      !after.completed &&
      'an open task, because the line does not start with `x` now',
    remedy: 'Do not change completed tasks: `if f.completed then return t end`.',
    severity: 'note',
  },
];

export const onAddDamagesLine: Rule = {
  id: 'onadd-damages-line',
  lesson: 'learn/config/#changing-new-tasks',
  *check(evidence) {
    const { code } = evidence;
    const tried = tryNewTasks(evidence);
    // Losing a task is worse, and is told by its own rule.
    if (tried.some(isLost)) return;
    for (const { effect, isAboutTheStamp, fixes: offers = [], ...rest } of DAMAGES) {
      if (isAboutTheStamp && evidence.setup.app.datestamp) continue;
      for (const { given, answer, line } of tried) {
        const damage =
          (line || !rest.severity) && effect(readTask(given, 1), readTask(answer.text, 1));
        if (!damage) continue;
        yield {
          ...rest,
          ...ranked(...offers.map((offer) => offer(evidence))),
          cause: `\`onAdd\` damages a new task: “${shorten(given)}” becomes “${shorten(answer.text)}”.`,
          effect: `The app saves ${damage}.`,
          places: [code.place(code.assignments('onAdd').at(-1))],
        };
        return;
      }
    }
  },
};
