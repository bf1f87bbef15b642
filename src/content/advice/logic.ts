import type { Descriptions } from './description.ts';

export const LOGIC: Descriptions = {
  'always-true': {
    title: 'A condition that is the same for every task',
    summary: 'Examples: `f.priority == "A" or "B"`, `not f.priority == "A"` and `if f.lists then`.',
  },
  'and-before-or': {
    title: '`and` and `or` without parentheses',
    summary:
      'This is a note. Lua does `and` before `or`. So `not f.completed and f.lists.home or f.lists.work` also shows completed `@work` tasks.',
  },
  'counts-as-true': {
    title: 'Zero, “false” or a function as a condition',
    summary:
      'Only `nil` and `false` are false. The number 0 is true. Any text is true. A function that you do not call is true too.',
  },
  'differs-on-phone': {
    title: 'The phone may do something different',
    summary:
      'The Lua on the phone has some mistakes that the preview does not copy. It also has functions that must not run in a browser. You get a warning if the task list may be different. If not, you get a note.',
  },
  'impossible-comparison': {
    title: 'A comparison that can never be true',
    summary:
      'Examples: `f.tags.x == false`, `f.lists == nil`, `f.priority == "a"` and `f.due == os.time()`.',
  },
  'never-equal': {
    title: 'Two values that are never equal',
    summary:
      'Examples: `find(…) == true`, `find(…) == -1` and `t:lower() == "Call"`. Also, three characters from `sub` never equal a word with four letters.',
  },
  'never-true': {
    title: 'A condition that is always true, or always false',
    summary:
      'The preview runs the script on extra example tasks. It finds conditions that cannot both be true, and code that no task reaches. It also finds a filter that shows all tasks, or no task.',
  },
  'runtime-error': {
    title: 'An error while the code runs',
    summary:
      'The usual cause is a calculation with a date that the task does not have. The app shows no error. It acts as if there is no script, so a filter shows the task.',
  },
  'undefined-global': {
    title: 'A name that does not exist',
    summary:
      'Lua reads an unknown name as `nil`. Look for a spelling mistake. For example, write `true`, not `True`. Write `f.due`, not `due`.',
  },
  'unused-handler': {
    title: '`xpcall` does not call its handler',
    summary:
      'In a filter’s script on the phone, `xpcall` works like `pcall`. It does not call the function that you give it for errors.',
  },
  'starts-again': {
    title: 'A count that starts again',
    summary:
      'A `local` variable inside a callback is new for each task. So it cannot count tasks, or remember earlier tasks.',
  },
  'variable-slip': {
    title: 'The wrong variable',
    summary:
      'A second `local` with the same name makes a new variable. Without `local`, a value stays for the next task. A name after a dot is never a variable.',
  },
};
