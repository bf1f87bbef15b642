title: Tasks with no date first
task: >-
  Put the tasks with no due date at the top. Then sort the other tasks by due date, with the
  earliest date first. Do not sort by anything else. Use the same rules for open and completed tasks. Lua
  Script is already at the top of the Sort tab.
sort: [by_lua]
tasks: |
  Book the train due:2026-03-20
  Find the spare keys
  Call the dentist due:2026-03-11
starter: |
  function onSort(t, f, e)
    return e.due or "~"
  end
hints:
  - >-
    `e.due` is already a good key for a task that has a due date.
  - >-
    `"~"` comes after every date. Which string comes before all other strings?
  - >-
    If a task has no due date, return the empty string, `""`.
solution: |
  function onSort(t, f, e)
    return e.due or ""
  end
alsoRight:
  - |
    function onSort(t, f, e)
      if f.due == nil then return "0" end
      return os.date("%Y%m%d", f.due)
    end
wrong:
  - |
    function onSort(t, f, e)
      return e.due
    end
  - |
    function onSort(t, f, e)
      return e.due and "1" or "0"
    end
  - |
    function onSort(t, f, e)
      return os.date("%Y-%m-%d", f.due)
    end
