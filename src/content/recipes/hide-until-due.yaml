title: Hide tasks until they are due
theme: due
order: 4
summary: Your usual task list, without the tasks that are due on a later day.
asked: >-
  hide tasks until due, hide future tasks, not due yet, only show on the due date, hide tasks due later, due date as threshold
how: >-
  A task with a due date is left out until that day. To show it earlier, make `early` larger. For
  example, if `early` is 2, a task that is due on Friday appears on Wednesday.

  Tasks without a due date are always shown. The rule is the same for open and completed tasks.
chapters: [dates]
code: |
  local early = {{early}}

  {{>midnight}}

  local last = midnight(early)

  function onFilter(t, f, e)
    return not f.due or f.due <= last
  end
fields:
  - {
      name: early,
      label: Show a task this many days before it is due,
      type: number,
      default: 0,
      min: 0,
      max: 365,
    }
dated: true
expect:
  rows: [16, 15, 13, 1, 5, 10, 14, 4, 2, 11, 18, 19, 17]
