/** What the reference says of each rule in src/lib/engine/advice. Kept apart, since the engine never shows it. */
export const ADVICE: Partial<Record<string, { title: string; summary: string }>> = {
  'already-removed': {
    title: 'The script wants what a tick box has removed',
    summary:
      'The app applies its tick boxes first, and a script can only take more away. It cannot see the boxes either.',
  },
  'always-true': {
    title: 'A condition that is the same for every task',
    summary: 'Such as `f.priority == "A" or "B"`, `not f.priority == "A"` or `if f.lists then`.',
  },
  'array-or-set': {
    title: 'Your own array used as a set, or the reverse',
    summary:
      'In `{ "home", "work" }` the keys are 1 and 2. It has no key `"home"` and no position 0.',
  },
  'bad-appearance': {
    title: 'Not a theme, or not a size',
    summary: '`theme` must return one of three names, and `tasklistTextSize` a number above zero.',
  },
  'byte-order-mark': {
    title: 'An invisible mark at the start of todo.txt',
    summary:
      'Some Windows editors start a file with a byte-order mark. The app keeps it, so it misses an `x`, priority or date on line 1.',
  },
  'config-state': {
    title: 'The config remembers the last refresh',
    summary:
      'The app runs the Lua config once, and a filter’s script at every refresh. A counter or a “seen” table in the config is never reset.',
  },
  'counts-as-true': {
    title: 'Zero, “false” or a function as a condition',
    summary:
      'Only `nil` and `false` are false. The number 0, any text and a function that is not called all count as true.',
  },
  'date-format': {
    title: 'A date format that cannot match, or cannot sort',
    summary: 'Such as `%M` for the month, `e.due` against `"%d-%m-%Y"`, or `os.date("%m") == "3"`.',
  },
  'date-units': {
    title: 'Days or milliseconds mixed with seconds',
    summary:
      'The dates in `f` and `os.time()` are seconds, so `os.time() + 7` is seven seconds from now.',
  },
  'date-without-time': {
    title: '`os.date` was not given seconds',
    summary: 'Given `nil`, or a date as text, `os.date` raises no error. It uses today.',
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
  'differs-on-phone': {
    title: 'The phone will do something else',
    summary:
      'The script met a defect of the phone’s Lua that the preview does not copy, or a library that must not run in a browser. It is a warning if the list may change, and otherwise a note.',
  },
  'dropped-character': {
    title: 'A `\\` or `%` that the phone drops',
    summary:
      'An unknown escape such as `\\d` or `\\u{2605}` loses its backslash, and a lone `%` in a replacement disappears.',
  },
  'first-name-only': {
    title: 'Only the first name is looked at',
    summary:
      'A loop that returns in its first pass, or `next(f.lists) == "home"`, misses a task that has several names.',
  },
  'ignored-format': {
    title: 'A format that the phone ignores',
    summary:
      '`string.format` pads only whole numbers: `%.1f` and `%-10s` do nothing. `%d` wraps past 2,147,483,647, and `rep` takes no separator.',
  },
  'impossible-comparison': {
    title: 'A comparison that can never hold',
    summary:
      'Such as `f.tags.x == false`, `f.lists == nil`, `f.priority == "a"` or `f.due == os.time()`.',
  },
  'kept-sign': {
    title: 'The `@` or `+` was kept in a name',
    summary:
      'The app drops one sign, so the list `@home` is `f.lists.home`. Only `@@home` is `f.lists["@home"]`.',
  },
  'key-order': {
    title: 'The order of keys in your own table',
    summary:
      'For `f`, `e` and the sets the preview has the phone’s order; for a table that a script builds it has not. It tries other orders, and speaks only if they change the result.',
  },
  'misplaced-callback': {
    title: 'A callback in the wrong place',
    summary:
      '`onAdd`, `theme` and `tasklistTextSize` work only in the Lua config, and no callback works inside another function.',
  },
  'misread-line': {
    title: 'A line that the app reads differently from how it looks',
    summary:
      'A note on a line of todo.txt: a space after `due:`, a tab, a capital `X`, a small priority, or a comma stuck to a list.',
  },
  'misses-midnight': {
    title: 'A bound that misses midnight',
    summary:
      'A task’s date is the start of its day. `os.time()` is later that day, and `os.time{…}` without an `hour` is noon.',
  },
  'missing-return': {
    title: 'A function with no `return`',
    summary:
      'A function that only works something out gives `nil`. From `onFilter`, that hides every task.',
  },
  'misspelt-callback': {
    title: 'A callback that the app does not know',
    summary:
      'The app calls eight functions, by their exact names. `onfilter`, `onComplete` and a `local` callback are never called.',
  },
  'never-equal': {
    title: 'Two things that are never equal',
    summary:
      'Such as `find(…) == true`, `find(…) ~= -1`, `t:lower() == "Call"`, or three characters from `sub` against a word of four.',
  },
  'never-true': {
    title: 'A test that no task could pass, or fail',
    summary:
      'The script is tried on made-up tasks. This is for tests that rule each other out, a branch that an earlier one leaves nothing for, and a filter that takes all or none.',
  },
  'nil-text': {
    title: '“nil” as a heading, row or sort key',
    summary:
      'The app turns whatever `onGroup`, `onDisplay` and `onSort` return into text, `nil` and `false` included.',
  },
  'not-a-date': {
    title: 'A date that the app cannot read',
    summary:
      'A note on a line of todo.txt. Only `yyyy-mm-dd` is a date, so `due:11/03/2026` and `due:tomorrow` are plain text.',
  },
  'number-as-text': {
    title: 'Numbers compared as text',
    summary: 'An extension’s value is text, and as text "120" comes before "30".',
  },
  'number-sort-key': {
    title: 'Numbers as sort keys',
    summary: 'The app compares what `onSort` returns as text, so 100 comes before 15.',
  },
  'old-script': {
    title: 'A script from before version 8',
    summary:
      'Old scripts were a bare `return` with variables such as `due`. Today the code goes inside `onFilter` and reads `f.due`.',
  },
  'onadd-damages-line': {
    title: '`onAdd` damages the new task',
    summary:
      'It drops the lists and dates, glues two words together, or puts something where the app no longer reads it.',
  },
  'onadd-loses-task': {
    title: '`onAdd` loses the new task',
    summary:
      'Whatever `onAdd` returns is saved in place of the task. If it returns nothing, the app saves the word “nil”.',
  },
  'pasted-text': {
    title: 'More than the code was pasted',
    summary:
      'Code copied from a forum or a mail may bring along fences, line numbers, quote marks or HTML such as `&lt;`.',
  },
  'pattern-habit': {
    title: 'A pattern that does not mean what it seems to',
    summary:
      'Lua’s patterns are neither regular expressions nor plain text: there is no `|` or `{2}`, and `-`, `(` and `.` are special.',
  },
  'phone-keyboard': {
    title: 'The keyboard changed what you typed',
    summary:
      'A capital on `If` or `Return`, curly quotes, a long dash or a no-break space. Each is a syntax error.',
  },
  'repeating-headings': {
    title: 'A heading appears more than once',
    summary:
      '`onGroup` names headings and never moves a task, so the sort has to keep each group together.',
  },
  'runtime-error': {
    title: 'An error while the code runs',
    summary:
      'Most often a calculation with a date that the task does not have. The app hides the error and falls back on its own behaviour, so a filter shows the task.',
  },
  'script-not-used': {
    title: '“Use script” is not ticked',
    summary:
      'Without that tick the app does not load the script, and does not call an `onFilter` in the config either.',
  },
  'set-as-array': {
    title: 'A set used as an array',
    summary:
      'In `f.lists` and `f.tags` the names are the keys, so `#`, `ipairs`, `[1]` and `table.concat` see nothing.',
  },
  'short-sort': {
    title: 'A sort that the app cannot use',
    summary:
      'An imported `SORTS` that ends at `in_future`, with at most `completed` before it, raises an exception in the app.',
  },
  'sort-not-used': {
    title: '`onSort` is below File Order',
    summary:
      'Nothing below File Order on the Sort tab counts, and that is where Lua Script starts out.',
  },
  'syntax-error': {
    title: 'Lua cannot read the code',
    summary:
      'A missing `end`, one `=` for two, or an operator from another language. The app then ignores the whole text.',
  },
  'text-as-table': {
    title: 'Text used as if it were a table',
    summary:
      'The first argument of a callback is the line as text, so `t.due` is `nil`. The fields are in the second.',
  },
  'text-not-there': {
    title: 'Text sought where it cannot be',
    summary:
      'Such as `@home` in `f.text`, a capital in `t:lower()`, or the task inside the word instead of the word inside the task.',
  },
  'ticked-name': {
    title: 'A ticked name that matches nothing',
    summary:
      'In `saved_filters.txt` a list or tag must be spelt exactly as in the tasks, with no `@` or `+` and no spaces round it.',
  },
  'undefined-global': {
    title: 'A name that nothing defines',
    summary:
      'A misspelt variable, `True` for `true`, or `due` for `f.due`. Lua reads any unknown name as `nil`.',
  },
  'unfilled-text': {
    title: 'Text that is shown as it stands',
    summary:
      'Lua fills in nothing between quotes, so `"{f.text}"` stays just that. A leading `=` is plain text too, whatever the app’s help says.',
  },
  'unknown-extension': {
    title: 'A key that `e` does not have',
    summary:
      'The keys of `e` are what stands before the colon in the line: `e.t`, not `e.threshold`.',
  },
  'unknown-field': {
    title: 'A key that `f` does not have',
    summary:
      'Such as `f.thresholddate` for `f.threshold`, or `f.task` for `f.text`. It is `nil` for every task.',
  },
  'unused-handler': {
    title: '`xpcall` does not call its handler',
    summary: 'For an error in a filter’s script, the phone’s `xpcall` acts like `pcall`.',
  },
  'unused-name': {
    title: 'No task has this list or tag',
    summary: 'Mostly a note: the name may be misspelt, or simply not in use today.',
  },
  'unused-result': {
    title: 'A result that is thrown away',
    summary:
      '`gsub` and `lower` give new text and leave the old as it was. A callback’s second value is ignored.',
  },
  'starts-again': {
    title: 'A count that starts again',
    summary:
      'A `local` inside a callback is made anew for each task, so it cannot count tasks or remember them.',
  },
  'variable-slip': {
    title: 'A variable that is not the one you mean',
    summary:
      'A second `local` hides the first, a missing `local` carries a value over to the next task, and a dot never reads a variable.',
  },
  'wrong-case': {
    title: 'A name in the wrong case',
    summary: '`f.lists.Home` does not find `@home`, and neither does a name with a stray space.',
  },
  'wrong-set': {
    title: 'A list sought among the tags, or the reverse',
    summary: 'Names with `@` are in `f.lists` and names with `+` are in `f.tags`.',
  },
  limit: {
    title: 'The run was stopped',
    summary:
      'The preview stops endless loops, endless recursion, memory bombs and floods of output. The phone stops none of them.',
  },
  'bad-input': {
    title: 'The date or time zone cannot be read',
    summary:
      'The preview needs a date such as `2026-03-11T10:30` and a zone such as `Europe/Amsterdam`.',
  },
};
