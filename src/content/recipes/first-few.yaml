title: Show only the first few tasks
theme: gtd
order: 4
summary: Shows only a few tasks. When you complete a task, the next task appears.
asked: >-
  limit the number of tasks, top N, first N tasks, only N tasks, maximum number of tasks, focus, too many tasks, short list, one task at a time
how: >-
  The app sorts the tasks before it filters them. So the script can count the tasks from the top,
  and leave out the tasks after your limit.

  Completed tasks are left out and are not counted. The same is true for tasks whose threshold date
  (`t:`) is in the future.

  Put this code in the filter’s script. There, `count` starts at 0 each time that the app refreshes
  the task list. In the Lua config, `count` would not start at 0 again.
chapters: [sorting-display, functions]
code: |
  local limit = {{limit}}

  {{>midnight}}

  local today = midnight(0)
  local count = 0

  function onFilter(t, f, e)
    local start = f.threshold or today
    if f.completed or start > today then
      return false
    end
    count = count + 1
    return count <= limit
  end
fields:
  - { name: limit, label: Number of tasks, type: number, default: 5, min: 1, max: 100 }
sort: [by_prio, by_due_date]
dated: true
expect:
  rows: [1, 3, 2, 9, 7]
