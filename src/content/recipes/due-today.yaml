title: Show what is due today
theme: due
order: 1
summary: Only the open tasks that are due today.
asked: >-
  due today, today’s tasks, today view, daily list, my day
how: >-
  The script first leaves out completed tasks and tasks without a due date.

  `f.due` is the time when the due date starts. `midnight(0)` is the time when today started. If the
  two times are equal, the task is shown.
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
