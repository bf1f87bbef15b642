import type { Descriptions } from './description.ts';

export const CALLBACKS: Descriptions = {
  'bad-appearance': {
    title: 'Not a theme, or not a size',
    summary: '`theme` must return one of three names, and `tasklistTextSize` a number above zero.',
  },
  'datestamp-in-the-way': {
    title: '`onAdd` forgets the datestamp',
    summary:
      'With “Datestamp new tasks” on, as it is at first, `onAdd` gets the line with today’s date already in front. A pattern that starts with `^` then finds the date.',
  },
  'defined-twice': {
    title: 'A callback defined twice',
    summary:
      'A second function of the same name replaces the first. That happens when two recipes are pasted together.',
  },
  'hidden-callback': {
    title: 'A callback inside a table',
    summary:
      'The app does not find `function M.onFilter`, or a function that the script returns or registers. A callback must stand alone.',
  },
  'markup-in-text': {
    title: 'HTML in a row or heading',
    summary: 'The app shows `<b>` and other codes for colour or style as plain text.',
  },
  'misplaced-callback': {
    title: 'A callback in the wrong place',
    summary:
      '`onAdd`, `theme` and `tasklistTextSize` work only in the Lua config, and no callback works inside another function.',
  },
  'missing-return': {
    title: 'A function with no `return`',
    summary:
      'A function that only works something out gives `nil`. From `onFilter`, that leaves out every task.',
  },
  'misspelt-callback': {
    title: 'A callback that the app does not know',
    summary:
      'The app calls eight functions, by their exact names. `onfilter`, `filter`, `onComplete` and a `local` callback are never called.',
  },
  'nil-text': {
    title: '“nil” as a heading, row or sort key',
    summary:
      'The app turns whatever `onGroup`, `onDisplay` and `onSort` return into text, `nil` and `false` included.',
  },
  'no-callback': {
    title: 'Code with no callback',
    summary:
      'The app only calls functions. It does not read a table of settings, and it has no table of all tasks for a loop.',
  },
  'number-sort-key': {
    title: 'Numbers as sort keys',
    summary: 'The app compares what `onSort` returns as text, so 100 comes before 15.',
  },
  'onadd-damages-line': {
    title: '`onAdd` damages the new task',
    summary:
      'It loses the lists and dates, joins two words without a space, or puts something where the app no longer reads it.',
  },
  'onadd-loses-task': {
    title: '`onAdd` loses the new task',
    summary:
      'Whatever `onAdd` returns is saved in place of the task. If it returns nothing, the app saves the word “nil”.',
  },
  'repeating-headings': {
    title: 'A heading appears more than once',
    summary:
      '`onGroup` names headings and never moves a task, so the sort has to keep each group together.',
  },
  'wrong-parameters': {
    title: 'A callback with the wrong parameters',
    summary:
      'The app gives a callback one task, as `(t, f, e)` in that order. It never gives two tasks to compare, or a table of all tasks.',
  },
};
