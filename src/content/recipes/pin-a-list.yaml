title: Pin one list to the top
theme: order
order: 2
summary: One list first, and everything else in its usual order.
asked: >-
  pin, at the top, urgent at the top, always first, sticky, starred, favourites, move a list to the top, float a tag to the top
how: >-
  Tasks on the list get the key `a` and all others `b`, so the next lines of the Sort tab settle
  the order within each half. The app shows no headings of its own when it sorts by a script
  first. Completed tasks stay at the bottom.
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
