import type { Descriptions } from './description.ts';

export const SYNTAX: Descriptions = {
  'dropped-character': {
    title: 'A `\\` or `%` that the phone leaves out',
    summary:
      'An unknown escape such as `\\d` or `\\u{2605}` loses its backslash, and a single `%` in a replacement disappears.',
  },
  'old-script': {
    title: 'A script from before version 8',
    summary:
      'Old scripts were a bare `return` with variables such as `due`. Today the code goes inside `onFilter` and reads `f.due`.',
  },
  'pasted-text': {
    title: 'More than the code was pasted',
    summary:
      'Code copied from a forum or a mail may come with fences, line numbers, quote marks or HTML such as `&lt;`.',
  },
  'phone-keyboard': {
    title: 'The keyboard changed what you typed',
    summary:
      'A capital on `If` or `Return`, curly quotes, a long dash or a no-break space. Each is a syntax error.',
  },
  'syntax-error': {
    title: 'Lua cannot read the code',
    summary:
      'A missing `end`, one `=` for two, or an operator from another language. The app then ignores the whole text.',
  },
};
