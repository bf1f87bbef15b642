title: Put tasks without a due date first
theme: order
order: 1
summary: Tasks without a due date are at the top. The other tasks follow, with the earliest date first.
asked: >-
  without a due date first, undated at the top, sort undated tasks, empty due date before the others
how: >-
  `onSort` returns `a` for tasks without a due date, and `b` for all other tasks. So the tasks
  without a due date come first. The next line of the Sort tab is Due Date, and it sorts the other
  tasks.

  If the app cannot read a due date, the script treats the task as a task without a due date.
  Completed tasks stay at the bottom, and they are sorted in the same way.
chapters: [sorting-display]
code: |
  function onSort(t, f, e)
    if f.due then return "b" end
    return "a"
  end
sort: [completed, by_lua, by_due_date]
dated: true
expect:
  rows: [16, 15, 13, 5, 10, 14, 11, 1, 4, 2, 6, 3, 12, 9, 7, 8, 18, 19, 17]
