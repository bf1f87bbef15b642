title: Show tasks without a due date
theme: due
order: 5
summary: The open tasks that have no due date.
asked: >-
  without a due date, undated, unscheduled, missing due date, without a date, backlog
how: >-
  If a task has no due date, `f.due` is `nil`. Then `not f.due` is `true`, and the task is shown.

  `f.due` is also `nil` when the app cannot read the date. So tasks with `due:tomorrow` or
  `due:2026-02-30` are also shown. Completed tasks are left out.
chapters: [nil-dots-nesting, fields]
code: |
  function onFilter(t, f, e)
    return not f.completed and not f.due
  end
dated: true
expect:
  rows: [16, 15, 13, 5, 10, 14]
