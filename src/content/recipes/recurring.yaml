title: Show recurring tasks
theme: other
order: 1
summary: The open tasks that repeat. When you complete such a task, the app makes a new copy.
asked: >-
  recurring, rec:, habits, routines, chores, every day or week
how: >-
  `f.recurrence` is the text after `rec:`, such as `1w`. If a task does not repeat, `f.recurrence`
  is `nil`.

  Completed tasks are left out. So you do not see the old copies of each task.
chapters: [fields]
code: |
  function onFilter(t, f, e)
    return not f.completed
      and f.recurrence ~= nil
  end
expect:
  rows: [4, 12]
