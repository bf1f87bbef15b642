title: Put the most urgent tasks first
theme: order
order: 6
summary: One order that combines the priority and the due date.
asked: >-
  sort by urgency, urgent first, importance, most important first, score, points, combine priority and due date, what to do first
how: >-
  Each task gets points. Priority A gives 3, B gives 2 and C gives 1. An overdue task gets 6 more,
  and a task due today gets 5. Tomorrow gives 3, 2 to 6 days give 2, and 7
  to 13 days give 1. Completed tasks come last. The block in the Lua config sorts in the same
  way, so the order is right as soon as you pick the filter.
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
