title: Show what is overdue
theme: due
order: 2
summary: The open tasks that were due yesterday or earlier. The oldest due date comes first.
asked: >-
  overdue, missed deadlines, behind, should have been finished
how: >-
  `midnight(0)` is the start of today. Dates are numbers, and an earlier day is a smaller number. So
  `f.due < today` means “the due date is before today”.

  A task that is due today is not overdue yet. Completed tasks and tasks without a due date are left
  out.
chapters: [dates]
code: |
  {{>midnight}}

  local today = midnight(0)

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due < today
  end
sort: [by_due_date]
dated: true
expect:
  rows: [11, 1]
