title: Show only finished tasks
theme: finished
order: 1
summary: What you have completed, latest first.
asked: >-
  finished tasks, only finished, log, archive, history, sort by completion date
how: >-
  `f.completed` is `true` when a line starts with a small `x` and a space, which is just the
  answer that `onFilter` needs. Completion Date, reversed, puts the latest first, but alone it
  would put tasks without that date on top; `onSort` sends those to the bottom. Keep “Show
  completed tasks” ticked, or the app removes them before the script sees them.
chapters: [first-filter, fields]
code: |
  function onFilter(t, f, e)
    return f.completed
  end

  function onSort(t, f, e)
    if f.completiondate then return "a" end
    return "b"
  end
sort: [by_lua, '-by_completion_date']
dated: true
expect:
  rows: [18, 17, 19]
