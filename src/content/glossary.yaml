- term: todo.txt
  meaning: >-
    The plain text file that contains your tasks. Each line is one task. The rules for writing a
    task are also called todo.txt.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: list
  meaning: >-
    A word in a task that starts with `@`, such as `@phone`. Other todo.txt apps call it a context.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: tag
  meaning: >-
    A word in a task that starts with `+`, such as `+garden`. Other todo.txt apps call it a project.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: priority
  also: [priorities]
  meaning: >-
    A capital letter in parentheses at the start of a task. `(A)` is the highest priority, and `(Z)`
    is the lowest.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: due date
  meaning: >-
    The last day for completing a task. You write it as `due:2026-03-11`.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: threshold date
  also: [threshold]
  meaning: >-
    The day on which a task starts. You write it as `t:2026-04-01`. Before that day, the app says
    that the task is in the future.
  taught: learn/fields/#from-a-line-to-a-table

- term: filter
  meaning: >-
    All the settings on the app’s Filter screen: the boxes that you tick, the sort order and a
    script. You can save a filter with a name.
  taught: learn/first-filter/#filter-script-and-onfilter
  everyday: true

- term: script
  meaning: >-
    The Lua code that you write for a filter. You paste it on the Script tab. It runs only when “Use
    script” is ticked.
  taught: learn/first-filter/#filter-script-and-onfilter
  everyday: true

- term: widget
  meaning: >-
    A task list on the home screen of your phone. A widget filters and sorts tasks, and it uses
    `onDisplay`. It shows no headings.
  taught: learn/project/#put-it-on-a-widget
  everyday: true

- term: Lua
  meaning: >-
    The programming language for scripts in Simpletask.
  taught: learn/first-filter/
  everyday: true

- term: function
  meaning: >-
    A piece of code that can run many times. To call a function means to run it. A function starts
    with the word `function` and ends with the word `end`.
  taught: learn/first-filter/#a-function-that-the-app-calls
  everyday: true

- term: callback
  meaning: >-
    A function that you write and that the app calls, such as `onFilter`.
  taught: learn/first-filter/#a-function-that-the-app-calls

- term: argument
  meaning: >-
    A value that a function gets when it is called. `onFilter` gets three arguments: `t`, `f` and
    `e`.
  taught: learn/first-filter/#the-three-arguments
  everyday: true

- term: return
  meaning: >-
    The word `return` ends a function. The value after the word is the result of the function. The
    code that called the function gets that result.
  taught: learn/first-filter/#return-an-answer
  everyday: true

- term: boolean
  meaning: >-
    One of the two values `true` and `false`. The result of a comparison with `==`, `~=` or `<` is a
    boolean.
  taught: learn/first-filter/#return-an-answer

- term: condition
  meaning: >-
    Code whose result is true or false, such as `f.priority == "A"`. An `if` runs its lines only if
    its condition is true. `and`, `or` and `not` combine conditions.
  taught: learn/first-filter/#combine-conditions
  everyday: true

- term: string
  meaning: >-
    Lua’s name for a piece of text. You write a string between straight quotes: `"phone"`. Two dots,
    `..`, join two strings.
  taught: learn/first-filter/#work-the-answer-out
  everyday: true

- term: comment
  meaning: >-
    The text after `--` in a line. It is a note for people who read the code, and Lua ignores it.
  taught: learn/first-filter/#choose-with-if
  everyday: true

- term: table
  meaning: >-
    A group of values. Each value in a table has a key. A table is the only way to group values in
    Lua.
  taught: learn/tables/#keys-and-values
  everyday: true

- term: key
  meaning: >-
    The name or number that you use to find a value in a table. In `f["due"]` and in `f.due`, the
    key is `"due"`.
  taught: learn/tables/#keys-and-values
  everyday: true

- term: value
  meaning: >-
    Anything that Lua can store. Numbers, strings, booleans, tables and functions are all values.
  taught: learn/tables/#name-a-value
  everyday: true

- term: entry
  also: [entries]
  meaning: >-
    One key of a table, together with its value.
  taught: learn/tables/#keys-and-values
  everyday: true

- term: variable
  meaning: >-
    A name for a value. After `local days = 7`, the variable `days` has the value 7.
  taught: learn/tables/#name-a-value

- term: local
  also: [local variable]
  meaning: >-
    A variable or a function that is made with the word `local`. Only the code below it can use it.
    If it is inside a function, an `if` or a loop, it exists only there.
  taught: learn/functions/#local-and-global
  everyday: true

- term: array
  meaning: >-
    A table whose keys are 1, 2, 3 and so on. `#` gives the length of an array. `table.insert` adds
    a value at the end.
  taught: learn/tables/#arrays

- term: loop
  meaning: >-
    Code that repeats. A `for` loop with `pairs` or `ipairs` runs once for each entry of a table. A
    `while` loop repeats while a condition is true.
  taught: learn/tables/#loops
  everyday: true

- term: nil
  meaning: >-
    The value that means “no value”. If a key or a variable does not exist, you get `nil`.
  taught: learn/nil-dots-nesting/#a-missing-key-is-nil
  everyday: true

- term: truthiness
  also: [truthy]
  meaning: >-
    Whether a value is true in a condition. Only `nil` and `false` are false. All other values are
    true, even `0` and `""`.
  taught: learn/nil-dots-nesting/#only-nil-and-false-are-false

- term: default
  meaning: >-
    A value that is used when another value is missing. In `f.priority or "None"`, the default is
    `"None"`.
  taught: learn/nil-dots-nesting/#a-default-with-or
  everyday: true

- term: nesting
  also: [nested, nested table]
  meaning: >-
    Putting a table inside a table, or a function inside a function. For example, the table
    `f.lists` is nested in the table `f`.
  taught: learn/nil-dots-nesting/#tables-inside-tables
  everyday: true

- term: reference
  also: [by reference]
  meaning: >-
    A variable does not contain a copy of a table. It contains a reference, which points to the
    table. Two variables can point to one table. If you change that table, both variables show the
    change.
  taught: learn/nil-dots-nesting/#the-same-or-only-alike
  everyday: true

- term: field
  meaning: >-
    One entry of the table `f`, such as `f.due` or `f.priority`. Each field is one fact about the
    task.
  taught: learn/fields/#from-a-line-to-a-table
  everyday: true

- term: type
  meaning: >-
    The kind of a value, such as string, number, boolean or table. `type(x)` returns the name of the
    type.
  taught: learn/tables/#watch-a-table-grow
  everyday: true

- term: set
  meaning: >-
    A table in which each key is a name and each value is `true`. `f.lists` and `f.tags` are sets.
  taught: learn/sets/#names-are-the-keys-of-flists-and-ftags
  everyday: true

- term: parameter
  meaning: >-
    A name between the parentheses in the first line of a function. The first parameter gets the
    first argument, the second parameter gets the second argument, and so on.
  taught: learn/functions/#parameters

- term: helper
  meaning: >-
    A function that you write and that your own code calls, such as `daysUntil`. The app does not
    call it.
  taught: learn/functions/#a-helper
  everyday: true

- term: scope
  meaning: >-
    The part of a script in which you can use a variable.
  taught: learn/functions/#local-and-global
  everyday: true

- term: global
  also: [global variable]
  meaning: >-
    A variable or a function that is made without the word `local`. The whole script can use it.
    Every script can use the globals of the Lua config.
  taught: learn/functions/#local-and-global
  everyday: true

- term: state
  meaning: >-
    A value that a script stores between one call and the next call, such as a count. You store it
    in a variable outside the function.
  taught: learn/functions/#count-the-calls
  everyday: true

- term: extension
  meaning: >-
    A word in a task that has the form `key:value`, such as `est:45`. A script finds it in the table
    `e`. The value is always a string.
  taught: learn/dates/#the-extensions-table

- term: roll-over
  also: [roll over, rolls over]
  meaning: >-
    `os.time` corrects a day or a month that is too large or too small. For example, 32 March
    becomes 1 April. This is called roll-over.
  taught: learn/dates/#the-midnight-helper

- term: daylight saving
  meaning: >-
    Many countries change the clocks by one hour for the summer, and change them back for the
    winter. So one day in the year has 23 hours, and another day has 25 hours.
  taught: learn/dates/#daylight-saving

- term: pattern
  meaning: >-
    A string that describes the text that you want to find. The pattern `"%d+"` means one or more
    digits.
  taught: learn/patterns/#kinds-of-character

- term: capture
  meaning: >-
    A part of a pattern that is between parentheses. `match` returns the text that this part
    matches.
  taught: learn/patterns/#captures
  everyday: true

- term: byte
  meaning: >-
    The unit in which text is stored. `#` and `sub` count bytes. A letter from a to z has one byte.
    A letter with an accent, or an emoji, has more bytes.
  taught: learn/patterns/#letters-of-several-bytes

- term: heading
  meaning: >-
    The text above a group of tasks in the task list. `onGroup` can return that text. A heading
    never moves a task.
  taught: learn/grouping/#headings-from-ongroup
  everyday: true

- term: sort key
  meaning: >-
    The value that the app compares when it sorts tasks. It comes from a line of the Sort tab, or it
    is the text that `onSort` returns.
  taught: learn/sorting-display/#the-sort-tab

- term: row
  meaning: >-
    One task in the task list. `onDisplay` can change the text of a row. That does not change
    todo.txt.
  taught: learn/sorting-display/#the-text-of-a-row
  everyday: true

- term: Lua config
  meaning: >-
    Lua code for the whole app. It runs once, and every script can use it. `onAdd`, `theme` and
    `tasklistTextSize` work only in the Lua config.
  taught: learn/config/#where-it-goes

- term: datestamp
  meaning: >-
    The creation date that the app adds to a new task. The app adds it before it calls `onAdd`. You
    can turn this off in the app’s settings.
  taught: learn/config/#changing-new-tasks

- term: theme
  meaning: >-
    The colours of the app: light, dark or black. A function with the name `theme` in the Lua config
    can choose the theme.
  taught: learn/config/#theme-and-text-size
  everyday: true

- term: syntax error
  meaning: >-
    Code that Lua cannot read, for example because an `end` is missing. The app then ignores the
    whole script.
  taught: learn/first-filter/#trap-one-equals-sign

- term: runtime error
  meaning: >-
    An error that happens while the code runs, for example when it adds a number to `nil`. If this
    happens in `onFilter`, the app shows the task and shows no message.
  taught: learn/troubleshooting/#silent-errors

- term: toast
  meaning: >-
    A short message that appears on the screen for a moment. A script can show a toast with
    `toast("Hello")`.
  taught: learn/troubleshooting/#toast-and-log
  everyday: true

- term: log
  meaning: >-
    A list of messages that Android stores for programmers. It is also called logcat. A script can
    write to the log with `log("Hello")`.
  taught: learn/troubleshooting/#toast-and-log
  everyday: true

- term: guard
  meaning: >-
    An `if` at the top of a function that returns when a value is missing. The lines below the guard
    can then use the value safely.
  taught: learn/dates/#seconds-against-text
  everyday: true

- term: refresh
  meaning: >-
    The app makes the task list again, for example after you change a task. The script then runs
    again from its first line. The Lua config does not run again.
  taught: learn/functions/#when-the-state-starts-afresh
  everyday: true

- term: class
  meaning: >-
    A code in a pattern that matches one kind of character. For example, `%d` matches one digit.
  taught: learn/patterns/#kinds-of-character
  everyday: true

- term: anchor
  meaning: >-
    A `^` at the start of a pattern, or a `$` at the end. With `^`, the match must be at the start
    of the text. With `$`, the match must be at the end.
  taught: learn/patterns/#the-start-and-the-end
  everyday: true

- term: padding
  meaning: >-
    Zeros at the start of a number, as in `005`. With padding, all numbers have the same length.
    Then they sort in the correct order as text.
  taught: learn/sorting-display/#padding-a-number
  everyday: true
