title: Show only finished tasks
theme: finished
order: 1
summary: What you have completed, latest first.
how: >-
  `f.completed` is `true` when a line starts with a small `x` and a space, and `false` otherwise,
  which is just the answer that `onFilter` needs. Keep “Show completed tasks” ticked, or the app
  removes them before the script sees them.
chapters: [first-filter, fields]
code: |
  function onFilter(t, f, e)
    return f.completed
  end
sort: ['-by_completion_date']
expect:
  rows: [18, 17, 19]
