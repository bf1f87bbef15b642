title: Show only completed tasks
theme: finished
order: 1
summary: The tasks that you have completed. The most recent task comes first.
asked: >-
  finished tasks, only finished, log, archive, history, sort by completion date
how: >-
  `f.completed` is `true` when a task starts with a lower-case `x` and a space. `onFilter` returns
  that value, so only completed tasks are shown.

  On the Sort tab, Completion Date is reversed, so the most recent date comes first. That alone
  would put tasks without a completion date at the top. `onSort` moves those tasks to the bottom.

  “Show completed tasks” must be ticked. If it is not, the app leaves out completed tasks before it
  calls `onFilter`.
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
