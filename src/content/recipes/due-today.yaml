title: Show what is due today
theme: due
order: 1
summary: Only the open tasks whose due date is today.
asked: >-
  due today, today’s tasks, today view, daily list, my day
how: >-
  `f.due` is the moment at which the due date begins, and `midnight(0)` the moment at which today
  began. The task is shown when the two are the same. Completed tasks and tasks without a due date
  are left out first.
chapters: [first-filter, dates]
code: |
  {{>midnight}}

  local today = midnight(0)

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due == today
  end
dated: true
expect:
  rows: [4, 2]
