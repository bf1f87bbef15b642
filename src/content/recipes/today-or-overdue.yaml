title: Show what is due today or overdue
theme: due
order: 3
summary: The open tasks that are due today or were due earlier.
asked: >-
  today and overdue, due today or earlier, due by today, due now, on or before today, needs doing today
how: >-
  `midnight(0)` is the start of today. `f.due <= today` is true for today and for every earlier day.

  So a task is shown until you complete it or give it a later due date. Tasks without a due date are
  left out.
chapters: [dates]
code: |
  {{>midnight}}

  local today = midnight(0)

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due <= today
  end
sort: [by_due_date]
dated: true
expect:
  rows: [11, 1, 4, 2]
