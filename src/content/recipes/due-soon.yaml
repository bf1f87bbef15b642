title: Show what is due in the next few days
theme: upcoming
order: 3
summary: Today and as many days ahead as you choose.
asked: >-
  upcoming, due soon, next N days, due within N days, coming up, next week, next N weeks, near future, look ahead, approaching deadlines, due this month
how: >-
  A task shows when its due date lies between today and `days` days from now, both included.
  Overdue tasks, completed tasks and tasks without a due date are left out.
chapters: [dates]
code: |
  local days = {{days}}

  {{>midnight}}

  local first = midnight(0)
  local last = midnight(days)

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due >= first and f.due <= last
  end
fields:
  - { name: days, label: Days ahead, type: number, default: 7, min: 1, max: 365 }
sort: [by_due_date]
dated: true
expect:
  rows: [4, 2, 6, 3, 12, 9]
