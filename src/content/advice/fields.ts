import type { Descriptions } from './description.ts';

export const FIELDS: Descriptions = {
  'assigned-field': {
    title: 'A field is set, and the task does not change',
    summary:
      '`f.priority = "A"` changes only a copy of the task. To change a new task, `onAdd` must return the changed line. To leave out a task, `onFilter` must return `false`.',
  },
  'byte-order-mark': {
    title: 'An invisible mark at the start of todo.txt',
    summary:
      'Some Windows editors put an invisible character at the start of a file. The app then does not find an `x`, priority or date on line 1.',
  },
  'invented-function': {
    title: 'A function that the app does not have',
    summary:
      'Chatbots often invent functions, such as `task:hasTag("trip")` or `t:includes("rent")`. Write `f.tags.trip` and `t:find("rent", 1, true)`.',
  },
  'kept-priority': {
    title: 'A priority written as `pri:A`',
    summary:
      'Some apps move the priority to `pri:A` when a task is completed. Then the priority is in `e.pri`, and `f.priority` is `nil`.',
  },
  'misread-line': {
    title: 'A line that the app does not read as you expect',
    summary:
      'This is a note about a line of todo.txt. Examples are a space after `due:`, a tab, a capital `X` and a lower case priority. A comma or an invisible character in a name also causes it.',
  },
  'text-as-table': {
    title: 'Text used as a table',
    summary:
      'The first argument of a callback is the line, as text. So `t.due` is `nil`. The fields are in the second argument, `f`.',
  },
  'unknown-extension': {
    title: 'A key that `e` does not have',
    summary:
      'The key of an extension is the text before its last colon. So write `e.t`, not `e.threshold`. For `time:09:15` the key is `time:09`, so `e.time` is `nil`.',
  },
  'unknown-field': {
    title: 'A key that `f` does not have',
    summary:
      'A key with the wrong name is `nil` for every task. For example, write `f.threshold`, not `f.thresholddate`. Write `f.text`, not `f.task`.',
  },
};
