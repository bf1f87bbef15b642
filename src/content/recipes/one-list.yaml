title: Show one list
theme: names
order: 1
summary: Only the tasks on a list that you choose.
asked: >-
  filter by list, only one list, specific list, single list, only @home, only @work tasks, shopping list
how: >-
  The table `f.lists` contains the names of the task’s lists, without the `@`. `f.lists[list]` is
  `true` if the task is on your list. If not, it is `nil`.

  Capitals and lower case are different: `Phone` and `phone` are different lists. Completed tasks on the list are also
  shown.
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
