import type { Descriptions } from './description.ts';

export const LOGIC: Descriptions = {
  'always-true': {
    title: 'A condition that is the same for every task',
    summary: 'Such as `f.priority == "A" or "B"`, `not f.priority == "A"` or `if f.lists then`.',
  },
  'and-before-or': {
    title: '`and` and `or` without brackets',
    summary:
      'A note. In `not f.completed and f.lists.home or f.lists.work`, the first test applies only to `@home`.',
  },
  'counts-as-true': {
    title: 'Zero, “false” or a function as a condition',
    summary:
      'Only `nil` and `false` are false. The number 0, any text and a function that is not called all count as true.',
  },
  'differs-on-phone': {
    title: 'The phone will do something else',
    summary:
      'The script met a defect of the phone’s Lua that the preview does not copy, or a library that must not run in a browser. It is a warning if the list may change, and otherwise a note.',
  },
  'impossible-comparison': {
    title: 'A comparison that can never be true',
    summary:
      'Such as `f.tags.x == false`, `f.lists == nil`, `f.priority == "a"` or `f.due == os.time()`.',
  },
  'never-equal': {
    title: 'Two things that are never equal',
    summary:
      'Such as `find(…) == true`, `find(…) ~= -1`, `t:lower() == "Call"`, or three characters from `sub` against a word of four.',
  },
  'never-true': {
    title: 'A test that no task can pass, or fail',
    summary:
      'The script is tried on made-up tasks. This is for tests that cannot both be true, a branch that no task reaches, and a filter that shows all tasks or none.',
  },
  'runtime-error': {
    title: 'An error while the code runs',
    summary:
      'Most often a calculation with a date that the task does not have. The app hides the error and does what it does without a script, so a filter shows the task.',
  },
  'undefined-global': {
    title: 'A name that nothing defines',
    summary:
      'A misspelt variable, `True` for `true`, or `due` for `f.due`. Lua reads any unknown name as `nil`.',
  },
  'unused-handler': {
    title: '`xpcall` does not call its handler',
    summary: 'For an error in a filter’s script, the phone’s `xpcall` acts like `pcall`.',
  },
  'starts-again': {
    title: 'A count that starts again',
    summary:
      'A `local` inside a callback starts again for each task, so it cannot count tasks or remember them.',
  },
  'variable-slip': {
    title: 'A variable that is not the one you mean',
    summary:
      'A second `local` hides the first, a missing `local` keeps a value for the next task, and a dot never reads a variable.',
  },
};
