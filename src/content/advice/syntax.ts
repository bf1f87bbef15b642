import type { Descriptions } from './description.ts';

export const SYNTAX: Descriptions = {
  'dropped-character': {
    title: 'A `\\` or `%` that the phone removes',
    summary:
      'The phone removes the backslash from `\\d` and `\\u{2605}`. It also removes a single `%` from the replacement text of `gsub`.',
  },
  'old-script': {
    title: 'A script from before version 8',
    summary:
      'Old scripts had a `return` with no function around it, and variables such as `due`. Now the code must be inside `onFilter`, and use `f.due`.',
  },
  'pasted-text': {
    title: 'More than the code was pasted',
    summary:
      'Code from a chatbot, forum or e-mail often has extra text. Examples are line numbers, a `>` before each line, and HTML such as `&lt;`.',
  },
  'phone-keyboard': {
    title: 'The keyboard changed what you typed',
    summary:
      'Lua cannot read `If` or `Return` with a capital. It also cannot read curly quotes, a long dash or a special space.',
  },
  'syntax-error': {
    title: 'Lua cannot read the code',
    summary:
      'Examples are a missing `end`, `=` in place of `==`, and an operator from another language. The app then ignores all the code.',
  },
};
