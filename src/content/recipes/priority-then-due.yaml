title: Sort by priority, then by due date
theme: order
order: 4
summary: The highest priority comes first. Tasks with the same priority are sorted by due date.
asked: >-
  sort by priority and due date, urgent at the top, most important first, sort by urgency, sort by due date, secondary sort, sort by two things
how: >-
  The Sort tab does all the sorting. Its first three lines are Completed, Priority and Due Date. The
  app uses a line only when two tasks are equal in all the lines above it.

  Tasks without a priority come after tasks with a priority. The same is true for due dates.

  The script only removes the headings. If you want a heading above each priority, do not use the
  script.
chapters: [sorting-display, grouping]
code: |
  -- The Sort tab sorts the tasks. This
  -- script only removes the headings.
  function onGroup(t, f, e)
    return ""
  end
sort: [completed, by_prio, by_due_date]
dated: true
expect:
  rows: [1, 3, 2, 9, 7, 11, 4, 6, 12, 8, 16, 15, 13, 5, 10, 14, 17, 18, 19]
