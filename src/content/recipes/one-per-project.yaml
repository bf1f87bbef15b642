title: Show one task for each tag
theme: gtd
order: 3
summary: Only the first open task of each tag. This is useful if each tag is a project.
asked: >-
  one task per tag, first task of each tag, next action for each tag, sequential tasks, next step, top task per tag
how: >-
  The app sorts the tasks before it filters them. The table `seen` stores each tag that has already
  appeared. A task is shown if at least one of its tags is not in `seen` yet. So the Sort tab
  decides which task is shown for each tag.

  Completed tasks and tasks without a tag are left out. A task is also left out if its threshold
  date (`t:`) is in the future.

  Put this code in the filter’s script, not in the Lua config. In the script, `seen` is empty again
  each time that the app refreshes the task list.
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
