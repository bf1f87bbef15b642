title: Show what is due tomorrow
theme: upcoming
order: 1
summary: Only the open tasks that are due tomorrow.
asked: >-
  due tomorrow, tomorrow’s tasks, the next day
how: >-
  `midnight(1)` is the start of tomorrow. It adds 1 to the day of the month. At the end of a month,
  `os.time` corrects the date: 32 March becomes 1 April.

  The script does not add 24 hours, because a day has 23 or 25 hours when the clocks change.

  Completed tasks and tasks without a due date are left out.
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
