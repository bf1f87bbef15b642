import type { Descriptions } from './description.ts';

export const FIELDS: Descriptions = {
  'assigned-field': {
    title: 'A field is set, and the task does not change',
    summary:
      '`f.priority = "A"` changes only a copy. To change a new task, `onAdd` must return the changed line.',
  },
  'byte-order-mark': {
    title: 'An invisible mark at the start of todo.txt',
    summary:
      'Some Windows editors start a file with a byte-order mark. The app keeps it, so it misses an `x`, priority or date on line 1.',
  },
  'invented-function': {
    title: 'A function that the app does not have',
    summary:
      'Chatbots often invent functions, such as `task:hasTag("trip")` or `t:includes("rent")`. Write `f.tags.trip` and `t:find("rent", 1, true)`.',
  },
  'kept-priority': {
    title: 'A priority kept as `pri:A`',
    summary:
      'Some apps move the priority to `pri:A` when a task is completed. Then it is in `e.pri`, and `f.priority` is `nil`.',
  },
  'misread-line': {
    title: 'A line that the app reads differently from how it looks',
    summary:
      'A note on a line of todo.txt: a space after `due:`, a tab, a capital `X`, a lower case priority, or a comma or an invisible character in the name of a list.',
  },
  'text-as-table': {
    title: 'Text used as if it were a table',
    summary:
      'The first argument of a callback is the line as text, so `t.due` is `nil`. The fields are in the second.',
  },
  'unknown-extension': {
    title: 'A key that `e` does not have',
    summary:
      'The keys of `e` are what stands before the last colon: `e.t`, not `e.threshold`. So `time:09:15` is not in `e.time`.',
  },
  'unknown-field': {
    title: 'A key that `f` does not have',
    summary:
      'Such as `f.thresholddate` for `f.threshold`, or `f.task` for `f.text`. It is `nil` for every task.',
  },
};
