title: Sort by priority, then due date
theme: order
order: 4
summary: The most important first, and the soonest first among equals.
how: >-
  The key is the priority followed by the date, such as `A2026-03-10`, with `~` for a missing part
  so that it sorts last. Completed tasks stay at the bottom. The Sort tab can do this too, with
  Priority above Due Date, but the script gives one list without headings and is a start for keys
  of your own.
chapters: [sorting-display, fields]
code: |
  function onSort(t, f, e)
    local due = "~"
    if f.due then
      due = os.date("%Y-%m-%d", f.due)
    end
    return (f.priority or "~") .. due
  end
sort: [completed, by_lua]
dated: true
expect:
  rows: [1, 3, 2, 9, 7, 11, 4, 6, 12, 8, 16, 15, 13, 5, 10, 14, 17, 18, 19]
