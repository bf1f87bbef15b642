title: Hide tasks until they are due
theme: due
order: 4
summary: Your usual list, without what is due on a later day.
asked: >-
  hide tasks until due, hide future tasks, not due yet, only show on the due date, hide tasks due later, due date as threshold
how: >-
  A task with a due date stays out of sight until that day, or until a few days before it if you
  raise `early`. Tasks without a due date always show. Completed tasks follow the same rule as
  open ones.
chapters: [dates]
code: |
  local early = {{early}}

  {{>midnight}}

  local last = midnight(early)

  function onFilter(t, f, e)
    return not f.due or f.due <= last
  end
fields:
  - { name: early, label: Days of warning, type: number, default: 0, min: 0, max: 365 }
dated: true
expect:
  rows: [16, 15, 13, 1, 5, 10, 14, 4, 2, 11, 18, 19, 17]
