title: Show what is due tomorrow
theme: upcoming
order: 1
summary: Only the open tasks whose due date is tomorrow.
asked: >-
  due tomorrow, tomorrow’s tasks, the next day
how: >-
  The script adds one to the day of the month, and `os.time` carries that over into the next month
  or year. Adding 24 hours instead would go wrong when the clocks change. Completed tasks and
  tasks without a due date are left out.
chapters: [dates]
code: |
  {{>midnight}}

  local tomorrow = midnight(1)

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    return f.due == tomorrow
  end
dated: true
expect:
  rows: [6]
