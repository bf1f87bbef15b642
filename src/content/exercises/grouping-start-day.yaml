title: Threshold dates as headings
task: >-
  Make a heading such as `From 2026-04-01` for each task. The heading is `From`, then a space, then
  the threshold date exactly as it is typed after `t:`. Put the tasks that have no `t:` under `Any
  time`. The tasks are already sorted by Threshold Date.
sort: [by_threshold_date]
tasks: |
  Renew the passport t:2026-04-01
  Find the spare keys
  Sow the beans t:2026-03-20
  Call the dentist due:2026-03-11
starter: |
  function onGroup(t, f, e)
    return e.t
  end
hints:
  - >-
    `e.t` is the threshold date as text. It is `nil` if the task has no threshold date.
  - >-
    If one side of `..` is `nil`, Lua stops with an error. So start with a guard.
  - >-
    If `e.t == nil`, return `"Any time"`. After the guard, return `"From " .. e.t`.
solution: |
  function onGroup(t, f, e)
    if e.t == nil then
      return "Any time"
    end
    return "From " .. e.t
  end
alsoRight:
  - |
    function onGroup(t, f, e)
      return e.t and "From " .. e.t or "Any time"
    end
wrong:
  - |
    function onGroup(t, f, e)
      return "From " .. e.t or "Any time"
    end
  - |
    function onGroup(t, f, e)
      return "From " .. (e.t or "Any time")
    end
  - |
    function onGroup(t, f, e)
      return e.due and "From " .. e.due or "Any time"
    end
