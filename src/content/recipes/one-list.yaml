title: Show one list
theme: names
order: 1
summary: Only the tasks on a list that you name.
asked: >-
  filter by list, only one list, specific list, single list, only @home, only @work tasks, shopping list
how: >-
  `f.lists` holds the task’s lists by name, without the `@`, so looking a name up gives `true` or
  `nil`. Capitals count: `Phone` is not `phone`. Completed tasks on the list show too.
chapters: [first-filter, sets]
code: |
  local list = {{list}}

  function onFilter(t, f, e)
    return f.lists[list]
  end
fields:
  - { name: list, label: List, type: list, default: phone }
expect:
  rows: [7, 2, 12]
