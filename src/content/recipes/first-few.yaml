title: Show only the first few tasks
theme: gtd
order: 4
summary: A short list that refills as you complete tasks.
asked: >-
  limit the number of tasks, top N, first N tasks, only N tasks, maximum number of tasks, focus, too many tasks, short list, one task at a time
how: >-
  The app filters tasks in sorted order, so counting them as they pass keeps the top of the list.
  Completed tasks, and those whose threshold date (`t:`) is still to come, are left out and do not
  use up a place. Keep this in the filter’s script, where the count starts from zero at every
  refresh; in the Lua config it never would.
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
