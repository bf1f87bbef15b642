title: Show one task per project
theme: gtd
order: 3
summary: For each tag, only the open task that sorts first.
how: >-
  The app filters tasks in sorted order, and `seen` remembers which tags have had their turn; it
  starts empty at every refresh. A task shows if it is the first for at least one of its tags, so
  the sort decides which one you get. Completed tasks and tasks without a tag are left out.
chapters: [tables, sets]
code: |
  local seen = {}

  function onFilter(t, f, e)
    if f.completed then return false end
    local first = false
    for tag in pairs(f.tags) do
      if not seen[tag] then first = true end
      seen[tag] = true
    end
    return first
  end
sort: [by_prio, by_due_date]
expect:
  rows: [1, 3, 7, 13, 14]
