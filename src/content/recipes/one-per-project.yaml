title: Show one task per project
theme: gtd
order: 3
summary: For each tag, only the open task that sorts first.
asked: >-
  one task per tag, first task of each tag, next action for each tag, sequential tasks, next step, top task per tag
how: >-
  The app filters tasks in sorted order, and `seen` remembers which tags have had their turn. A
  task shows if it is the first for at least one of its tags, so the sort decides which one you
  get. Completed tasks, tasks without a tag and those whose threshold date (`t:`) is still to come
  are left out. Keep this in the filter’s script, where `seen` starts empty at every refresh.
chapters: [tables, sets, functions]
code: |
  {{>midnight}}

  local today = midnight(0)
  local seen = {}

  function onFilter(t, f, e)
    local start = f.threshold or today
    if f.completed or start > today then
      return false
    end
    local first = false
    for tag in pairs(f.tags) do
      if not seen[tag] then first = true end
      seen[tag] = true
    end
    return first
  end
sort: [by_prio, by_due_date]
dated: true
expect:
  rows: [1, 3, 7, 13, 14]
