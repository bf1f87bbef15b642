title: Show what is due today
theme: due
order: 1
summary: Only the open tasks whose due date is today.
how: >-
  `os.date` writes both today and the task’s due date as text, such as `2026-03-11`, and the task
  is shown when the two are the same. Completed tasks and tasks without a due date are left out
  first.
chapters: [first-filter, dates]
code: |
  local today = os.date("%Y-%m-%d")

  function onFilter(t, f, e)
    if f.completed or not f.due then
      return false
    end
    local due = os.date("%Y-%m-%d", f.due)
    return due == today
  end
dated: true
expect:
  rows: [4, 2]
