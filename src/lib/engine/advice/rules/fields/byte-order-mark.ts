import type { Rule } from '../../rule.ts';

export const byteOrderMark: Rule = {
  id: 'byte-order-mark',
  lesson: 'reference/reading-a-line/#the-file',
  *check({ screen: { tasks } }) {
    if (!tasks[0]?.source.startsWith('\ufeff')) return;
    yield {
      severity: 'note',
      cause: 'The file starts with an invisible byte-order mark.',
      effect:
        'The app reads it as part of the first word, so it misses an `x`, a priority or a date there.',
      remedy: 'Save the file as plain UTF-8.',
      places: [{ source: 'todo', line: 1, column: 0, length: 1 }],
      lines: [1],
    };
  },
};
