title: Show recurring tasks
theme: other
order: 1
summary: Open tasks that come back when you complete them.
asked: >-
  recurring, rec:, habits, routines, chores, every day or week
how: >-
  `f.recurrence` holds what follows `rec:`, such as `1w`, and is `nil` for a task that does not
  repeat. Completed tasks are left out, so the copies that you have already done do not crowd the
  list.
chapters: [fields]
code: |
  function onFilter(t, f, e)
    return not f.completed
      and f.recurrence ~= nil
  end
expect:
  rows: [4, 12]
