title: Undated first
task: >-
  Put the tasks without a due date at the top, and then the others from the earliest date to
  the latest. Treat completed tasks like any other, and leave ties to the Sort tab. Lua
  Script is already at the top of it.
  In the app, the list is out of order each time you pick the filter, until you pick it again.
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
    `e.due` is already a good key for the tasks that have a date.
  - >-
    `"~"` sorts after every date. Which text sorts before everything?
  - >-
    Give the undated tasks the empty string, `""`.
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
