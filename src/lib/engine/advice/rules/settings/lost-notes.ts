import type { Rule } from '../../rule.ts';

export const lostNotes: Rule = {
  id: 'lost-notes',
  lesson: 'reference/what-scripts-cannot-do/#see-other-tasks',
  *check({ callbacks: { logs }, code, reruns }) {
    const { stores, definition } = logs.onSort ?? {};
    if (!stores || definition?.site?.chunk !== 'script') return;
    if (!reruns.dependsOnSorting('also-after-load')) return;
    yield {
      cause: '`onSort` stores something that another callback reads.',
      effect:
        'The app loads the script again after it sorts. So the stored value is lost before the other callback runs.',
      remedy:
        'Store it with an `onSort` in the Lua config, and read it at the top of the script. For headings and rows, store it in `onFilter`.',
      places: [code.place(code.heading(definition))],
    };
  },
};
