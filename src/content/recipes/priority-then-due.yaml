title: Sort by priority, then due date
theme: order
order: 4
summary: The most important first, and the soonest first among equals.
asked: >-
  sort by priority and due date, urgent at the top, most important first, sort by urgency, sort by due date, secondary sort, sort by two things
how: >-
  The Sort tab does the work: Completed, then Priority, then Due Date. Each line settles only what
  the lines above it leave tied, and a task without a priority or a date comes after those with
  one. The script makes it one unbroken list; leave it out for a heading above each priority.
chapters: [sorting-display, grouping]
code: |
  -- The Sort tab does the sorting. This
  -- only takes the headings away.
  function onGroup(t, f, e)
    return ""
  end
sort: [completed, by_prio, by_due_date]
dated: true
expect:
  rows: [1, 3, 2, 9, 7, 11, 4, 6, 12, 8, 16, 15, 13, 5, 10, 14, 17, 18, 19]
