title: Show only the first few tasks
theme: gtd
order: 4
summary: A short list that refills as you complete tasks.
how: >-
  The app filters tasks in sorted order, so counting them as they pass keeps the top of the list.
  The count starts from zero at every refresh. Completed tasks are left out and do not use up a
  place.
chapters: [sorting-display]
code: |
  local limit = {{limit}}

  local count = 0

  function onFilter(t, f, e)
    if f.completed then return false end
    count = count + 1
    return count <= limit
  end
fields:
  - { name: limit, label: Number of tasks, type: number, default: 5, min: 1, max: 100 }
sort: [by_prio, by_due_date]
expect:
  rows: [1, 3, 2, 9, 7]
