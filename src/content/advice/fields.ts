import type { Descriptions } from './description.ts';

export const FIELDS: Descriptions = {
  'byte-order-mark': {
    title: 'An invisible mark at the start of todo.txt',
    summary:
      'Some Windows editors start a file with a byte-order mark. The app keeps it, so it misses an `x`, priority or date on line 1.',
  },
  'misread-line': {
    title: 'A line that the app reads differently from how it looks',
    summary:
      'A note on a line of todo.txt: a space after `due:`, a tab, a capital `X`, a small priority, or a comma stuck to a list.',
  },
  'text-as-table': {
    title: 'Text used as if it were a table',
    summary:
      'The first argument of a callback is the line as text, so `t.due` is `nil`. The fields are in the second.',
  },
  'unknown-extension': {
    title: 'A key that `e` does not have',
    summary:
      'The keys of `e` are what stands before the colon in the line: `e.t`, not `e.threshold`.',
  },
  'unknown-field': {
    title: 'A key that `f` does not have',
    summary:
      'Such as `f.thresholddate` for `f.threshold`, or `f.task` for `f.text`. It is `nil` for every task.',
  },
};
