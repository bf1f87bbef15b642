import { countOf } from '../../../problem.ts';
import { linesOf } from '../../callback-answers.ts';
import type { Rule } from '../../rule.ts';

export const lateSort: Rule = {
  id: 'late-sort',
  lesson: 'reference/what-scripts-cannot-do/#see-other-tasks',
  *check({ callbacks: { logs }, code, reruns, screen, setup }) {
    const { onSort, onFilter } = logs;
    const isSortLate = onSort?.definition?.site?.chunk === 'script';
    if (!setup.warmUps && !(isSortLate && (onSort.stores || onFilter?.stores))) return;
    if (!onFilter?.stores && !reruns.dependsOnSorting('first-pick')) return;
    const first = reruns.run({ warmUps: 0, sorting: 'first-pick' })?.screen.shown;
    if (!first) return;
    const [before, after] = [first, screen.shown].map((tasks) => new Set(linesOf(tasks)));
    const extra = [...before].filter((line) => !after.has(line));
    const missing = [...after].filter((line) => !before.has(line));
    const changes = [
      extra.length > 0 && `shows ${countOf(extra.length, 'task')} that it should leave out`,
      missing.length > 0 && `leaves out ${countOf(missing.length, 'task')} that it should show`,
    ].filter(Boolean);
    if (changes.length === 0) return;
    yield {
      cause: isSortLate
        ? '`onSort` decides which tasks are shown. But the app sorts before it loads the script.'
        : 'Values from the last refresh decide which tasks are shown.',
      effect: `Each time you pick this filter, the app first ${changes.join(', and ')}.`,
      remedy: 'Pick the filter a second time to get the right tasks.',
      places: [code.place(code.heading((isSortLate ? onSort : onFilter)?.definition))],
      lines: [...extra, ...missing],
    };
  },
};
