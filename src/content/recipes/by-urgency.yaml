title: Put the most urgent tasks first
theme: order
order: 6
summary: Sorts by the priority and the due date together.
asked: >-
  sort by urgency, urgent first, importance, most important first, score, points, combine priority and due date, what to do first
how: >-
  Each task gets points, and the task with the most points comes first. Priority A gives 3 points, B
  gives 2, and C gives 1.

  The due date gives more points. An overdue task gets 6. A task that is due today gets 5, and a
  task that is due tomorrow gets 3. A due date in 2 to 6 days gives 2 points. A due date in 7 to 13
  days gives 1 point.

  For example, a task with priority B that is due tomorrow has 2 + 3 = 5 points. Completed tasks
  come last.

  The recipe’s code in the Lua config sorts in the same way. With that code, the order is correct as
  soon as you pick the filter.
chapters: [sorting-display, dates, config]
code: |
  {{>midnight}}

  {{>daysUntil}}

  {{>urgency}}

  {{>guide}}

  function onSort(t, f, e)
    if guide then guide.note(t, f, e) end
    return urgency(f)
  end
sort: [by_lua]
dated: true
expect:
  rows: [1, 2, 11, 4, 3, 9, 6, 7, 12, 16, 15, 13, 8, 5, 10, 14, 18, 19, 17]
