import type { Descriptions } from './description.ts';

export const TEXT: Descriptions = {
  'ignored-format': {
    title: 'A format that the phone ignores',
    summary:
      '`string.format` pads only whole numbers: `%.1f` and `%-10s` do nothing. `%d` wraps around above 2,147,483,647, and `rep` takes no separator.',
  },
  'number-as-text': {
    title: 'Numbers compared as text',
    summary: 'An extension’s value is text, and as text "120" comes before "30".',
  },
  'pattern-habit': {
    title: 'A pattern that does not mean what it seems to',
    summary:
      'Lua’s patterns are neither regular expressions nor plain text: there is no `|` or `{2}`, and `-`, `(` and `.` are special.',
  },
  'text-not-there': {
    title: 'Text looked for where it cannot be',
    summary:
      'Such as `@home` in `f.text`, a capital in `t:lower()`, or the task inside the word instead of the word inside the task.',
  },
  'unfilled-text': {
    title: 'Text that is shown as it is written',
    summary:
      'Lua does not put values into text between quotes, so `"{f.text}"` stays just that. A leading `=` is plain text too, whatever the app’s help says.',
  },
  'unused-result': {
    title: 'A result that is not used',
    summary:
      '`gsub` and `lower` give new text and leave the old as it was. A callback’s second value is ignored.',
  },
};
