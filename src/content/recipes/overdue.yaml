title: Show what is overdue
theme: due
order: 2
summary: Open tasks that were due yesterday or earlier, oldest first.
how: >-
  Dates written as year, month and day compare in calendar order, so `due < today` means “before
  today”. A task that is due today is not late yet. Completed tasks and tasks without a due date
  are left out.
chapters: [dates]
code: |
  local today = os.date("%Y-%m-%d")

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    local due = os.date("%Y-%m-%d", f.due)
    return due < today
  end
sort: [by_due_date]
dated: true
expect:
  rows: [11, 1]
