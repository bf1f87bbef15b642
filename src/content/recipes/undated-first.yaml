title: Put tasks without a due date first
theme: order
order: 1
summary: Undated tasks on top, then the rest from soonest to latest.
how: >-
  The app sorts by the text that `onSort` returns, and empty text comes before any date. A due
  date that the app cannot read counts as none. Completed tasks stay at the bottom, in the same
  order.
chapters: [sorting-display]
code: |
  function onSort(t, f, e)
    if not f.due then return "" end
    return os.date("%Y-%m-%d", f.due)
  end
sort: [completed, by_lua]
dated: true
expect:
  rows: [16, 15, 13, 5, 10, 14, 11, 1, 4, 2, 6, 3, 12, 9, 7, 8, 18, 19, 17]
