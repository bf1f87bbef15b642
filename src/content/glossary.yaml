- term: todo.txt
  meaning: >-
    The plain text file that holds your tasks, one on each line. It is also the name of the rules
    for writing such a line.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: list
  meaning: >-
    A word in a task that starts with `@`, such as `@phone`. Other todo.txt apps call it a
    context.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: tag
  meaning: >-
    A word in a task that starts with `+`, such as `+garden`. Other todo.txt apps call it a
    project.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: priority
  also: [priorities]
  meaning: >-
    A capital letter in parentheses at the front of a task, from `(A)`, the highest, to `(Z)`.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: due date
  meaning: >-
    The day by which a task should be done, written as `due:2026-03-11`.
  taught: learn/first-filter/#the-parts-of-a-line
  everyday: true

- term: threshold date
  also: [threshold]
  meaning: >-
    The day on which a task starts, written as `t:2026-04-01`. Until then, the app counts the task
    as in the future.
  taught: learn/fields/#from-a-line-to-a-table

- term: filter
  meaning: >-
    The settings on the app’s Filter screen: the tick boxes, the sort and a script. You can save
    them together under a name.
  taught: learn/first-filter/#filter-script-and-onfilter
  everyday: true

- term: script
  meaning: >-
    The Lua that you write for a filter. It goes on the Script tab, and runs only while “Use
    script” is ticked.
  taught: learn/first-filter/#filter-script-and-onfilter
  everyday: true

- term: widget
  meaning: >-
    A view of your tasks on the phone’s home screen. It filters, sorts and uses `onDisplay`, but
    shows no headings.
  taught: learn/project/#put-it-on-a-widget
  everyday: true

- term: Lua
  meaning: >-
    The programming language that Simpletask’s scripts are written in.
  taught: learn/first-filter/
  everyday: true

- term: function
  meaning: >-
    A piece of code that runs each time it is called, and can give an answer. It starts with
    `function` and finishes with `end`.
  taught: learn/first-filter/#a-function-that-the-app-calls
  everyday: true

- term: callback
  meaning: >-
    A function that you write and the app calls, such as `onFilter`.
  taught: learn/first-filter/#a-function-that-the-app-calls

- term: argument
  meaning: >-
    A value that is handed to a function when it is called. `onFilter` gets three: `t`, `f` and
    `e`.
  taught: learn/first-filter/#the-three-arguments
  everyday: true

- term: return
  meaning: >-
    To end a function and hand its answer, the result, to whatever called it. In Lua you write
    `return` and then the answer.
  taught: learn/first-filter/#return-an-answer
  everyday: true

- term: boolean
  meaning: >-
    One of the two values `true` and `false`. A comparison with `==`, `~=` or `<` gives one.
  taught: learn/first-filter/#return-an-answer

- term: condition
  meaning: >-
    Another word for the test between `if` and `then`. If it counts as true, the lines under it
    run; if not, Lua goes on to any `elseif` or `else`.
  taught: learn/first-filter/#choose-with-if
  everyday: true

- term: string
  meaning: >-
    A piece of text, written between straight quotes: `"phone"`. Two dots, `..`, join strings.
  taught: learn/first-filter/#work-the-answer-out
  everyday: true

- term: comment
  meaning: >-
    A note for people, which Lua skips. It runs from `--` to the end of the line.
  taught: learn/first-filter/#choose-with-if
  everyday: true

- term: table
  meaning: >-
    Lua’s one way of keeping values together. Each value is stored under a key.
  taught: learn/tables/#keys-and-values
  everyday: true

- term: key
  meaning: >-
    What a value is stored under in a table. In `f["due"]` and `f.due`, the key is `"due"`.
  taught: learn/tables/#keys-and-values
  everyday: true

- term: value
  meaning: >-
    Anything that Lua can store or hand on, such as a number, a string, a boolean, a table or a
    function.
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
    A name that holds a value. After `local days = 7`, the name `days` stands for 7.
  taught: learn/tables/#name-a-value

- term: local
  also: [local variable]
  meaning: >-
    A variable or function made with the word `local`. Only the code below it can use it, up to
    the end of the function, `if` or loop that it is in.
  taught: learn/functions/#local-and-global
  everyday: true

- term: array
  meaning: >-
    A table whose keys are 1, 2, 3 and so on. `#` gives its length, and `table.insert` adds to its
    end.
  taught: learn/tables/#arrays

- term: loop
  meaning: >-
    Code that runs again and again. `for` with `pairs` or `ipairs` runs it for each entry of a
    table, and `while` for as long as a condition holds.
  taught: learn/tables/#loops
  everyday: true

- term: nil
  meaning: >-
    The value that means “nothing here”. It is what you get from a key or a name that does not
    exist.
  taught: learn/nil-dots-nesting/#a-missing-key-is-nil
  everyday: true

- term: truthiness
  also: [truthy]
  meaning: >-
    Whether a value counts as true in a test. Only `nil` and `false` do not, so even `0` and `""`
    count as true.
  taught: learn/nil-dots-nesting/#only-nil-and-false-are-false

- term: default
  meaning: >-
    A value to use when another is missing. In `f.priority or "None"`, it is `"None"`.
  taught: learn/nil-dots-nesting/#a-default-with-or
  everyday: true

- term: nesting
  also: [nested, nested table]
  meaning: >-
    Putting one thing inside another of its kind. `f.lists` is a table nested in the table `f`.
  taught: learn/nil-dots-nesting/#tables-inside-tables
  everyday: true

- term: reference
  also: [by reference]
  meaning: >-
    The way that a variable holds a table: it points to it, and makes no copy. A change made
    through one name shows through any other.
  taught: learn/nil-dots-nesting/#the-same-or-only-alike
  everyday: true

- term: field
  meaning: >-
    One of the things that the app tells a script about a task in the table `f`, such as `f.due`
    or `f.priority`.
  taught: learn/fields/#from-a-line-to-a-table
  everyday: true

- term: type
  meaning: >-
    The kind of a value, such as string, number, boolean or table. `type(x)` names it.
  taught: learn/tables/#watch-a-table-grow
  everyday: true

- term: set
  meaning: >-
    A table whose keys are names and whose values are all `true`. `f.lists` and `f.tags` are sets.
  taught: learn/sets/#names-are-the-keys-of-flists-and-ftags
  everyday: true

- term: parameter
  meaning: >-
    A name between the parentheses in a function’s first line. It holds the argument that is
    handed over in that place.
  taught: learn/functions/#parameters

- term: helper
  meaning: >-
    A function that you write for your own code to call, such as `daysUntil`. The app does not
    call it.
  taught: learn/functions/#a-helper
  everyday: true

- term: scope
  meaning: >-
    The part of a script in which a name can be used.
  taught: learn/functions/#local-and-global
  everyday: true

- term: global
  also: [global variable]
  meaning: >-
    A variable or function made without `local`, which the whole script can use. Those of the Lua
    config can be used by every script.
  taught: learn/functions/#local-and-global
  everyday: true

- term: state
  meaning: >-
    What a script remembers from one call to the next, such as a count. It is kept in a variable
    outside the function.
  taught: learn/functions/#count-the-calls
  everyday: true

- term: extension
  meaning: >-
    A piece of a task written as `key:value`, such as `est:45`. A script finds it in the table
    `e`, always as a string.
  taught: learn/dates/#the-extensions-table

- term: roll-over
  also: [roll over, rolls over]
  meaning: >-
    What `os.time` does with a day or month that is out of range: 32 March becomes 1 April.
  taught: learn/dates/#the-midnight-helper

- term: daylight saving
  meaning: >-
    Putting the clocks forward for the summer, and back again. It makes one day an hour shorter
    and another an hour longer.
  taught: learn/dates/#daylight-saving

- term: pattern
  meaning: >-
    A string that describes text to look for. `"%d+"` stands for one or more digits.
  taught: learn/patterns/#kinds-of-character

- term: capture
  meaning: >-
    A part of a pattern between parentheses. `match` returns the text that it matched.
  taught: learn/patterns/#captures
  everyday: true

- term: byte
  meaning: >-
    The unit in which text is stored, and what `#` and `sub` count. A plain letter takes one, and
    an accented letter or an emoji takes more.
  taught: learn/patterns/#letters-of-several-bytes

- term: heading
  meaning: >-
    A title above a run of tasks in the app’s list. `onGroup` can give its text, but never moves a
    task.
  taught: learn/grouping/#headings-from-ongroup
  everyday: true

- term: sort key
  meaning: >-
    What tasks are compared by to put them in order: a line of the Sort tab, or the text that
    `onSort` returns.
  taught: learn/sorting-display/#the-sort-tab

- term: row
  meaning: >-
    A task as the app shows it in the list. `onDisplay` can change its text without changing
    todo.txt.
  taught: learn/sorting-display/#the-text-of-a-row
  everyday: true

- term: Lua config
  meaning: >-
    Lua for the whole app, which runs once and which every script can use. `onAdd`, `theme` and
    `tasklistTextSize` work only there.
  taught: learn/config/#where-it-goes

- term: datestamp
  meaning: >-
    The creation date that the app gives a new task, unless you turn that off. It is added before
    `onAdd` sees the line.
  taught: learn/config/#changing-new-tasks

- term: theme
  meaning: >-
    The app’s colours: light, dark or black. A function called `theme` in the Lua config can pick
    one.
  taught: learn/config/#theme-and-text-size
  everyday: true

- term: syntax error
  meaning: >-
    A place where code breaks Lua’s rules of writing, such as a missing `end`. The app then drops
    the whole script.
  taught: learn/first-filter/#trap-one-equals-sign

- term: runtime error
  meaning: >-
    An error that Lua meets while it runs a line, such as adding to `nil`. In `onFilter`, the app
    hides it and shows the task.
  taught: learn/troubleshooting/#silent-errors

- term: toast
  meaning: >-
    A short message that pops up on the phone’s screen. A script shows one with `toast("Hello")`.
  taught: learn/troubleshooting/#toast-and-log
  everyday: true

- term: log
  meaning: >-
    Android’s record of messages for developers, also called logcat. A script writes to it with
    `log("Hello")`.
  taught: learn/troubleshooting/#toast-and-log
  everyday: true

- term: guard
  meaning: >-
    An `if` at the top of a function that returns early for a missing value, so that the lines
    below it need not test for one.
  taught: learn/dates/#seconds-against-text
  everyday: true

- term: refresh
  meaning: >-
    The app working out the list again, such as after you change a task. A script then runs again
    from its first line, but the Lua config does not.
  taught: learn/functions/#when-the-state-starts-afresh
  everyday: true

- term: class
  meaning: >-
    A code in a pattern that matches one character of a kind, such as `%d` for a digit.
  taught: learn/patterns/#kinds-of-character
  everyday: true

- term: anchor
  meaning: >-
    A `^` at the front of a pattern or a `$` at its back, which ties the match to the start or the
    end of the text.
  taught: learn/patterns/#the-start-and-the-end
  everyday: true

- term: padding
  meaning: >-
    Zeros put in front of numbers to give them one length, so that they sort rightly as text.
  taught: learn/sorting-display/#padding-a-number
  everyday: true
