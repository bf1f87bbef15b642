title: Put one list at the top
theme: order
order: 2
summary: The tasks of one list come first. The other tasks follow in their usual order.
asked: >-
  pin, at the top, urgent at the top, always first, sticky, starred, favourites, move a list to the top, float a tag to the top
how: >-
  `onSort` returns `a` for the tasks on your list, and `b` for all other tasks. So your list comes
  first. The next lines of the Sort tab decide the order inside each of the two groups.

  When the app sorts by a script first, it does not show its own headings. Completed tasks stay at
  the bottom.
chapters: [sorting-display]
code: |
  local list = {{list}}

  function onSort(t, f, e)
    if f.lists[list] then return "a" end
    return "b"
  end
fields:
  - { name: list, label: List, type: list, default: work }
sort: [completed, by_lua]
expect:
  rows: [3, 9, 16, 15, 13, 1, 7, 8, 5, 6, 10, 14, 4, 2, 12, 11, 18, 19, 17]
