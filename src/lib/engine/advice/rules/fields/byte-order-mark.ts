import type { Rule } from '../../rule.ts';

export const byteOrderMark: Rule = {
  id: 'byte-order-mark',
  lesson: 'reference/reading-a-line/#the-file',
  *check({ screen: { tasks } }) {
    if (!tasks[0]?.source.startsWith('\ufeff')) return;
    yield {
      severity: 'note',
      cause: 'The file starts with an invisible character, called a byte-order mark.',
      effect:
        'The app reads the mark as part of the first word. So it does not find an `x`, a priority or a date there.',
      remedy: 'Save the file as plain UTF-8.',
      places: [{ source: 'todo', line: 1, column: 0, length: 1 }],
      lines: [1],
    };
  },
};
