import type { Descriptions } from './description.ts';

export const TEXT: Descriptions = {
  'ignored-format': {
    title: 'A format that the phone ignores',
    summary:
      'On the phone, `string.format` sets the width only for whole numbers. It ignores the numbers in `%.1f` and `%-10s`. `%d` wraps around above 2,147,483,647. `rep` ignores a separator.',
  },
  'number-as-text': {
    title: 'Numbers compared as text',
    summary: 'The value of an extension is text. As text, "120" comes before "30".',
  },
  'pattern-habit': {
    title: 'A pattern that finds the wrong text',
    summary:
      'In a pattern, `-`, `(` and `.` have a special meaning. Patterns are also not the regular expressions of other languages. They have no `|` and no `{2}`.',
  },
  'text-not-there': {
    title: 'A search that cannot find its text',
    summary:
      '`f.text` never has `@home` in it. `t:lower()` never has a capital in it. Also, `find` needs the task first and the word second.',
  },
  'unfilled-text': {
    title: 'Text that is shown as it is written',
    summary:
      'Lua does not put values into text between quotes. So `"{f.text}"` is shown exactly like that. A `=` at the start of a row is plain text too. The app’s help is wrong about that.',
  },
  'unused-result': {
    title: 'A result that is not used',
    summary:
      '`gsub` and `lower` return new text. They do not change the old text. Also, the app uses only the first value that a callback returns.',
  },
};
