import type { Descriptions } from './description.ts';

export const CALLBACKS: Descriptions = {
  'bad-appearance': {
    title: 'A theme or text size that the app cannot use',
    summary:
      '`theme` must return one of three names. `tasklistTextSize` must return a number above zero.',
  },
  'datestamp-in-the-way': {
    title: '`onAdd` does not expect the date at the start',
    summary:
      '“Datestamp new tasks” is on, unless you change it. Then the line starts with today’s date when `onAdd` gets it. So a pattern that starts with `^` finds the date, not your first word.',
  },
  'defined-twice': {
    title: 'A callback defined twice',
    summary:
      'A second function with the same name replaces the first function. This happens when you paste two recipes into one script.',
  },
  'hidden-callback': {
    title: 'A callback inside a table',
    summary:
      'The app does not find `function M.onFilter`. It also does not find a function that the script returns, or gives to another function. Write `function onFilter` outside all tables and calls.',
  },
  'markup-in-text': {
    title: 'Colours, styles or HTML in a row or heading',
    summary:
      'A script cannot set colours or styles. The app shows `<b>` and similar codes as plain text.',
  },
  'misplaced-callback': {
    title: 'A callback in the wrong place',
    summary:
      '`onAdd`, `theme` and `tasklistTextSize` work only in the Lua config. No callback works inside another function.',
  },
  'missing-return': {
    title: 'A function with no `return`',
    summary:
      'A function with no `return` returns `nil`. If `onFilter` returns `nil`, the task is left out.',
  },
  'misspelt-callback': {
    title: 'A callback with the wrong name',
    summary:
      'The app calls eight functions, and their names must be exact. It never calls `onfilter`, `filter`, `onComplete` or a `local` function.',
  },
  'nil-text': {
    title: '“nil” as a heading, row or sort key',
    summary:
      'The app changes the result of `onGroup`, `onDisplay` and `onSort` to text. So `nil` becomes the word “nil”, and `false` becomes “false”.',
  },
  'no-callback': {
    title: 'Code with no callback',
    summary:
      'The app only calls functions. It does not read a table of settings. It also has no table of all tasks.',
  },
  'number-sort-key': {
    title: 'Numbers as sort keys',
    summary: 'The app compares the results of `onSort` as text. So 100 comes before 15.',
  },
  'onadd-damages-line': {
    title: '`onAdd` damages the new task',
    summary:
      '`onAdd` loses the lists and dates, or joins two words without a space. Or it moves a priority or date to a place where the app does not read it.',
  },
  'onadd-loses-task': {
    title: '`onAdd` loses the new task',
    summary:
      'The app saves the result of `onAdd` in place of the task. If `onAdd` returns nothing, the app saves the word “nil”.',
  },
  'repeating-headings': {
    title: 'A heading appears more than once',
    summary:
      '`onGroup` only returns the text of a heading. It never moves a task. So the sort must put the tasks of each group together.',
  },
  'wrong-parameters': {
    title: 'A callback with the wrong parameters',
    summary:
      'The app gives a callback one task, as `(t, f, e)` in that order. It never gives two tasks, or a table of all tasks.',
  },
};
