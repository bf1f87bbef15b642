title: Show what is due today or overdue
theme: due
order: 3
summary: Everything that cannot wait until tomorrow.
asked: >-
  today and overdue, due today or earlier, due by today, due now, on or before today, needs doing today
how: >-
  `midnight(0)` is the start of today. `f.due <= today` holds for today and for every day before
  it, so a task stays here until you complete it or move its date. Tasks without a due date are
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
