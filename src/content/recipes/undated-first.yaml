title: Put tasks without a due date first
theme: order
order: 1
summary: Undated tasks on top, then the rest from soonest to latest.
asked: >-
  without a due date first, undated at the top, sort undated tasks, empty due date before the others
how: >-
  Tasks without a due date get the key `a` and the others `b`, so the undated ones come first. Due
  Date, the next line of the Sort tab, puts the rest in order. A date that the app cannot read
  counts as none. Completed tasks stay at the bottom, in the same order.
chapters: [sorting-display]
code: |
  function onSort(t, f, e)
    if f.due then return "b" end
    return "a"
  end
sort: [completed, by_lua, by_due_date]
dated: true
expect:
  rows: [16, 15, 13, 5, 10, 14, 11, 1, 4, 2, 6, 3, 12, 9, 7, 8, 18, 19, 17]
