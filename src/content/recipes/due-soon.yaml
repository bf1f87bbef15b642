title: Show what is due in the next few days
theme: upcoming
order: 3
summary: The open tasks that are due today or soon. You choose the number of days.
asked: >-
  upcoming, due soon, next N days, due within N days, coming up, next week, next N weeks, near future, look ahead, approaching deadlines, due this month
how: >-
  `first` is today, and `last` is the last day to show. For example, today is 11 March and `days` is
  7. Then the script shows the tasks that are due from 11 March to 18 March. Both days are included.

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
  - { name: days, label: Days after today, type: number, default: 7, min: 1, max: 365 }
sort: [by_due_date]
dated: true
expect:
  rows: [4, 2, 6, 3, 12, 9]
