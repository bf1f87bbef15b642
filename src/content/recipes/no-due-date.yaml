title: Show tasks without a due date
theme: due
order: 5
summary: Open tasks that you have not yet given a day.
asked: >-
  without a due date, undated, unscheduled, missing due date, without a date, backlog
how: >-
  `f.due` is `nil` when a task has no due date, and `not` turns that into `true`. It is also `nil`
  when the app cannot read the date, so `due:tomorrow` and `due:2026-02-30` turn up here too.
  Completed tasks are left out.
chapters: [nil-dots-nesting, fields]
code: |
  function onFilter(t, f, e)
    return not f.completed and not f.due
  end
dated: true
expect:
  rows: [16, 15, 13, 5, 10, 14]
