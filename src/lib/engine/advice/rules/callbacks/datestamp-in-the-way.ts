import { shorten } from '../../../shorten.ts';
import { readTask } from '../../../todotxt/task.ts';
import { isLost, stamped, tryNewTasks } from '../../new-tasks.ts';
import { movedToTheEnd } from '../../new-task-fixes.ts';
import type { Rule } from '../../rule.ts';

function hasLeadingDate(line: string): boolean {
  const { createdate, completiondate } = readTask(line, 0);
  return !!(createdate ?? completiondate);
}

export const datestampInTheWay: Rule = {
  id: 'datestamp-in-the-way',
  lesson: 'learn/config/#trap-the-date-comes-first',
  *check(evidence) {
    const { setup, screen, code } = evidence;
    if (!setup.app.datestamp) return;
    const { today } = screen.context;
    const unstamped = new Map(
      tryNewTasks(evidence, false).map(({ typed, answer }) => [typed, answer.text]),
    );
    const tried = tryNewTasks(evidence).filter(
      (task) => !isLost(task) && task.given !== task.typed,
    );
    const places = [code.place(code.assignments('onAdd').at(-1))];

    const ignored = tried.find(
      ({ typed, given, answer }) =>
        answer.text === given && stamped(unstamped.get(typed) ?? typed, today) !== given,
    );
    const displaced = tried.find(
      ({ answer }) => answer.text.split(' ').includes(today) && !hasLeadingDate(answer.text),
    );
    if (ignored)
      yield {
        cause: `The app puts the date first, so for “${shorten(ignored.typed)}” \`onAdd\` gets “${shorten(ignored.given)}”.`,
        effect: '`onAdd` does not change that line, because the date comes first.',
        remedy: 'Look for the word anywhere in the line, or in `f.text`, which has no date.',
        places,
      };
    else if (displaced)
      yield {
        cause: `\`onAdd\` puts something in front of the date that the app has added: “${shorten(displaced.answer.text)}”.`,
        effect: 'The app then reads the date as a normal word, so the task has no creation date.',
        remedy:
          'Add your text to the end of the line. Only `x` and a priority may come before the date.',
        places,
        covers: places[0],
        fix: movedToTheEnd(evidence),
      };
  },
};
